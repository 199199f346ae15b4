-- +goose Up

CREATE TABLE users (
    id            text PRIMARY KEY,
    name          text NOT NULL,
    -- Only ever one that an admin gave or the identity provider verified; else empty.
    email         text NOT NULL,
    -- Folded by Cairn: lower() would depend on the database's locale.
    name_folded   text COLLATE "C" NOT NULL CONSTRAINT users_name_unique UNIQUE,
    email_folded  text COLLATE "C" CONSTRAINT users_email_unique UNIQUE,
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
    limits        jsonb NOT NULL,
    disabled      boolean NOT NULL DEFAULT false,
    created_at    timestamptz NOT NULL,
    expires_at    timestamptz,
    last_used_at  timestamptz
);
CREATE INDEX access_keys_by_user ON access_keys (user_id);

CREATE TABLE groups (
    id          text PRIMARY KEY,
    name        text NOT NULL,
    name_folded text COLLATE "C" NOT NULL CONSTRAINT groups_name_unique UNIQUE
);

CREATE TABLE memberships (
    group_id text NOT NULL REFERENCES groups ON DELETE CASCADE,
    user_id  text NOT NULL REFERENCES users ON DELETE CASCADE,
    PRIMARY KEY (group_id, user_id)
);
CREATE INDEX memberships_by_user ON memberships (user_id);

CREATE TABLE second_factors (
    user_id       text PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    serial        text NOT NULL,
    sealed_secret bytea NOT NULL,
    -- The SHA-256 of each recovery code that is still unused.
    recovery      text[] NOT NULL,
    -- The time step of the last code accepted. Only later ones work.
    last_step     bigint NOT NULL,
    -- Wrong codes since the last right one, and when the next may be tried.
    failures      integer NOT NULL DEFAULT 0,
    locked_until  timestamptz,
    created_at    timestamptz NOT NULL
);

-- Who a user is to an OpenID Connect provider.
CREATE TABLE identities (
    issuer  text NOT NULL,
    subject text NOT NULL,
    user_id text NOT NULL REFERENCES users ON DELETE CASCADE,
    PRIMARY KEY (issuer, subject),
    UNIQUE (user_id, issuer)
);

-- Names, addresses and ids that are no longer in use. History still holds what they did.
CREATE TABLE former_names (
    folded text COLLATE "C" PRIMARY KEY,
    -- The user's or the access key's id, and how to show it.
    id     text NOT NULL,
    shown  text NOT NULL
);
