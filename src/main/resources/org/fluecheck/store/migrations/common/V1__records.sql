-- One script serves SQLite and PostgreSQL. Times and dates are ISO 8601 text.

-- Every write takes this row first, which puts writers in a line across instances.
CREATE TABLE write_lock (turn INTEGER NOT NULL);
INSERT INTO write_lock VALUES (0);

CREATE TABLE trail (
  entry BIGINT PRIMARY KEY,
  made_at TEXT NOT NULL,
  actor TEXT NOT NULL,
  action TEXT NOT NULL,
  subject TEXT NOT NULL,
  seal TEXT NOT NULL,
  hash TEXT NOT NULL
);

-- Gzipped, under the hash of the content. A bundle is a blob that lists other blobs by name.
CREATE TABLE blobs (sha256 TEXT PRIMARY KEY, content ${bytes} NOT NULL);

CREATE TABLE rule_sets (sha256 TEXT PRIMARY KEY, bundle TEXT NOT NULL REFERENCES blobs);

-- From here to publications, each row is sealed by its trail entry, which says who and when.
CREATE TABLE revisions (
  entry BIGINT NOT NULL UNIQUE,
  test BIGINT NOT NULL,
  number INTEGER NOT NULL,
  upload_key TEXT NOT NULL,
  upload TEXT NOT NULL REFERENCES blobs,
  report TEXT NOT NULL REFERENCES blobs,
  rules TEXT NOT NULL REFERENCES rule_sets,
  name TEXT NOT NULL,
  facility TEXT NOT NULL,
  unit TEXT NOT NULL,
  test_date TEXT NOT NULL,
  regulator TEXT NOT NULL,
  verdict TEXT NOT NULL,
  remarks TEXT NOT NULL,
  note TEXT NOT NULL,
  PRIMARY KEY (test, number)
);
CREATE INDEX revisions_by_upload ON revisions (upload_key, entry);
CREATE INDEX revisions_by_name ON revisions (name, facility, test_date, entry);

CREATE TABLE comments (
  entry BIGINT PRIMARY KEY,
  test BIGINT NOT NULL,
  number INTEGER NOT NULL,
  finding INTEGER,
  body TEXT NOT NULL,
  FOREIGN KEY (test, number) REFERENCES revisions (test, number)
);
CREATE INDEX comments_by_revision ON comments (test, number, entry);

CREATE TABLE sign_offs (
  entry BIGINT NOT NULL UNIQUE,
  test BIGINT NOT NULL,
  number INTEGER NOT NULL,
  standing TEXT NOT NULL,
  note TEXT NOT NULL,
  PRIMARY KEY (test, number),
  FOREIGN KEY (test, number) REFERENCES revisions (test, number)
);

CREATE TABLE amendments (
  entry BIGINT NOT NULL UNIQUE,
  id BIGINT PRIMARY KEY,
  regulator TEXT NOT NULL,
  effective TEXT NOT NULL,
  reason TEXT NOT NULL,
  base TEXT NOT NULL REFERENCES rule_sets,
  bundle TEXT NOT NULL REFERENCES blobs
);

CREATE TABLE publications (entry BIGINT PRIMARY KEY, amendment BIGINT NOT NULL UNIQUE REFERENCES amendments);

-- The next four are drawn from each test's latest revision.
CREATE TABLE regulators (id TEXT PRIMARY KEY);

-- A row for each text that finds the test, so that any search reads one stretch of the key.
CREATE TABLE listing (
  term TEXT NOT NULL,
  regulator TEXT NOT NULL,
  verdict TEXT NOT NULL,
  standing TEXT NOT NULL,
  test_date TEXT NOT NULL,
  test BIGINT NOT NULL,
  PRIMARY KEY (term, regulator, verdict, standing, test_date, test)
) ${clustered};

CREATE TABLE shortfalls (
  test BIGINT NOT NULL,
  rule TEXT NOT NULL,
  title TEXT NOT NULL,
  regulator TEXT NOT NULL,
  test_date TEXT NOT NULL,
  status TEXT NOT NULL,
  PRIMARY KEY (test, rule)
);

CREATE TABLE drifts (
  test BIGINT NOT NULL,
  finding INTEGER NOT NULL,
  analyzer TEXT NOT NULL,
  test_date TEXT NOT NULL,
  run TEXT NOT NULL,
  part TEXT NOT NULL,
  drift TEXT NOT NULL,
  allowed TEXT,
  unit TEXT NOT NULL,
  status TEXT NOT NULL,
  PRIMARY KEY (test, finding)
);
CREATE INDEX drifts_by_analyzer ON drifts (analyzer, test_date, test, finding);

-- An account with no password hash is disabled. Tokens and sessions are kept as hashes.
CREATE TABLE accounts (name TEXT PRIMARY KEY, role TEXT NOT NULL, password TEXT);

CREATE TABLE tokens (
  id TEXT PRIMARY KEY,
  sha256 TEXT NOT NULL UNIQUE,
  account TEXT NOT NULL REFERENCES accounts,
  label TEXT NOT NULL,
  made_at TEXT NOT NULL
);

CREATE TABLE sessions (sha256 TEXT PRIMARY KEY, account TEXT NOT NULL REFERENCES accounts, expires BIGINT NOT NULL);

CREATE TABLE login_attempts (account TEXT NOT NULL, address TEXT NOT NULL, expires BIGINT NOT NULL);
