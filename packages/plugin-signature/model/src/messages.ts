import type { Messages } from '@formwright/core/model';

export const MESSAGES: Readonly<Record<string, Messages>> = {
  en: {
    signature: 'Draw or type a shorter signature',
    signatureName: 'Or type your name',
    signatureDrawn: 'Drawn signature',
  },
  de: {
    signature: 'Zeichnen oder tippen Sie eine kürzere Unterschrift',
    signatureName: 'Oder tippen Sie Ihren Namen',
    signatureDrawn: 'Gezeichnete Unterschrift',
  },
  es: {
    signature: 'Dibuje o escriba una firma más corta',
    signatureName: 'O escriba su nombre',
    signatureDrawn: 'Firma dibujada',
  },
  fr: {
    signature: 'Dessinez ou saisissez une signature plus courte',
    signatureName: 'Ou saisissez votre nom',
    signatureDrawn: 'Signature dessinée',
  },
  ja: {
    signature: 'より短い署名を描くか入力してください',
    signatureName: 'または氏名を入力',
    signatureDrawn: '手書きの署名',
  },
  'zh-CN': {
    signature: '请手写或输入较短的签名',
    signatureName: '或输入您的姓名',
    signatureDrawn: '手写签名',
  },
  'zh-TW': {
    signature: '請手寫或輸入較短的簽名',
    signatureName: '或輸入您的姓名',
    signatureDrawn: '手寫簽名',
  },
};
