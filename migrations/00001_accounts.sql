-- +goose Up
CREATE TABLE users (
    id            text PRIMARY KEY,
    name          text NOT NULL,
    email         text NOT NULL,
    -- Folded by Cairn: lower() would depend on the database's locale.
    name_folded   text NOT NULL CONSTRAINT users_name_unique UNIQUE,
    email_folded  text NOT NULL CONSTRAINT users_email_unique UNIQUE,
    is_admin      boolean NOT NULL DEFAULT false,
    -- Empty for a user who cannot sign in with a password.
    password_hash text NOT NULL DEFAULT '',
    disabled      boolean NOT NULL DEFAULT false,
    created_at    timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE sessions (
    -- The SHA-256 of the token in the cookie, so that a dump signs nobody in.
    id           text PRIMARY KEY,
    user_id      text NOT NULL REFERENCES users ON DELETE CASCADE,
    address      text NOT NULL,
    user_agent   text NOT NULL,
    created_at   timestamptz NOT NULL,
    last_seen_at timestamptz NOT NULL,
    expires_at   timestamptz NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE access_keys (
    id            text PRIMARY KEY,
    user_id       text NOT NULL REFERENCES users ON DELETE CASCADE,
    label         text NOT NULL,
    -- Encrypted, not hashed: checking a signature needs the secret itself.
    sealed_secret bytea NOT NULL,
    created_at    timestamptz NOT NULL,
    last_used_at  timestamptz
);
CREATE INDEX access_keys_by_user ON access_keys (user_id);
