-- A database at version 1. Every later release has to open it, so never change this file.
CREATE TABLE schema_migrations (
  version integer PRIMARY KEY,
  applied_at timestamptz NOT NULL DEFAULT now()
);
CREATE TABLE form_versions (
  form_id text COLLATE "C" NOT NULL,
  version integer NOT NULL CHECK (version > 0),
  title text NOT NULL,
  definition text NOT NULL,
  digest text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (form_id, version)
);
CREATE TABLE submissions (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position bigint GENERATED ALWAYS AS IDENTITY,
  form_id text COLLATE "C" NOT NULL,
  version integer NOT NULL,
  value text NOT NULL,
  idempotency_key text,
  request_digest text,
  created_at timestamptz NOT NULL DEFAULT now(),
  FOREIGN KEY (form_id, version) REFERENCES form_versions,
  UNIQUE (form_id, idempotency_key)
);
CREATE INDEX submissions_in_order ON submissions (form_id, position);
CREATE TABLE uploads (
  id uuid PRIMARY KEY,
  name text NOT NULL,
  content bytea NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);

INSERT INTO schema_migrations VALUES (1, '2026-01-01Z');
INSERT INTO form_versions VALUES
  ('visit', 1, '""', '[{"type":"text","key":"z"}]',
   '84d4b1ec4d4ebe67ad6418c41f5aa2701360400fe0ef31b3e8c4cfbc9dbb267b', '2026-01-01Z'),
  ('visit', 2, '"Visit"', '{"title":"Visit","fields":[{"type":"integer","key":"a","required":true}]}',
   'f67538cc21229ffdac0890b667cb74c2c7c67bdac415c45f173a7bee78fcc5af', '2026-01-02Z');
INSERT INTO submissions VALUES
  ('00000000-0000-4000-8000-000000000001', DEFAULT, 'visit', 1, '{"z":"a\u0000"}', 'first',
   '4b79ca728a1fd1d99f88aba3dac1cbc8724b349b6dea61d16f8d1d7d2e85e14a', '2026-01-03Z');
INSERT INTO uploads VALUES
  ('00000000-0000-4000-8000-000000000002', '"a.txt"', '\x6869', '2026-01-03Z');
