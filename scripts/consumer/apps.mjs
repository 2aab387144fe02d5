/** The new applications that the packages are tried in. Each is zoneless and standalone unless it says so. */
export const APPS = {
  'native-21': { angular: 21, pack: 'native', ssr: true, generate: true },
  'material-21': { angular: 21, pack: 'material', modules: true, zone: true },
  'ant-21': { angular: 21, pack: 'ant' },
  'primeng-21': { angular: 21, pack: 'primeng', ssr: true, zone: true },
  'native-22': { angular: 22, pack: 'native', modules: true, zone: true },
  'material-22': { angular: 22, pack: 'material', ssr: true },
  'ant-22': { angular: 22, pack: 'ant', ssr: true, zone: true },
  'git-21': { angular: 21, pack: 'material', git: true },
};
