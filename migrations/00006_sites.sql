-- +goose Up

-- The identity of this database. The blob directory carries the same id.
CREATE TABLE site (
    id          text PRIMARY KEY CHECK (id ~ '^[0-9a-f]{32}$'),
    created_at  timestamptz NOT NULL DEFAULT now(),
    -- How the server last ran replication, so that a command does the same.
    replication jsonb NOT NULL DEFAULT '{}',
    -- Set by a restore, and written in the stores' markers in place of the id, so that a copy and
    -- its original can never collect each other's blobs.
    blob_owner  text,
    -- Derived from the key file, so that a node can tell that it was given another.
    key_check   bytea
);
CREATE UNIQUE INDEX site_has_one_row ON site ((true));

-- A UUID has six fixed bits; hashing two of them makes every digit random.
INSERT INTO site (id)
VALUES (left(encode(sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())), 'hex'), 32));

-- Where a primary bucket's changes go.
CREATE TABLE links (
    id            bigint PRIMARY KEY,
    bucket        bigint NOT NULL REFERENCES buckets,
    name          text NOT NULL,
    -- Its endpoint, kind and sealed secret, which never change.
    target        jsonb NOT NULL,
    -- The primary's term when it last used the link. A deposed one hands over under this.
    term          bigint NOT NULL,
    created_at    timestamptz NOT NULL,
    -- When the last completed reconciliation began.
    reconciled_at timestamptz,
    repaired      bigint NOT NULL DEFAULT 0,
    -- The other site is not as that reconciliation left it.
    doubted       boolean NOT NULL DEFAULT false,
    heard_at      timestamptz,
    error         text NOT NULL DEFAULT '',
    reconcile_error text NOT NULL DEFAULT '',
    UNIQUE (bucket, name)
);

-- Positions in keys' histories where something has changed that a link has yet to carry. What is
-- sent is whatever stands there at the time, so a row that is sent late or twice does no harm.
CREATE TABLE outbox (
    link      bigint NOT NULL,
    -- Changes with each change at the position, so that confirming an earlier one keeps the row.
    stamp     bigint NOT NULL,
    queued_at timestamptz NOT NULL,
    due_at    timestamptz NOT NULL,
    attempts  integer NOT NULL DEFAULT 0,
    seq       uuid NOT NULL,
    key       text COLLATE "C" NOT NULL,
    error     text,
    PRIMARY KEY (link, key, seq)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_index_cleanup = on);
-- Here and below, a condition that is always true keeps an index from queries that do not ask about the time.
CREATE INDEX outbox_by_due ON outbox (link, due_at) WHERE due_at IS NOT NULL;

-- Entries that were really removed from a replicated bucket.
CREATE TABLE tombstones (
    bucket     bigint NOT NULL,
    -- That of the primary which removed it.
    term       bigint NOT NULL,
    removed_at timestamptz NOT NULL,
    seq        uuid NOT NULL,
    key        text COLLATE "C" NOT NULL,
    PRIMARY KEY (bucket, key, seq)
);
CREATE INDEX tombstones_by_age ON tombstones (bucket, removed_at) WHERE removed_at IS NOT NULL;

-- Entries that a deposed primary removed without telling this site. They wait for the owner.
CREATE TABLE held_removals (
    bucket     bigint NOT NULL,
    removed_at timestamptz NOT NULL,
    seq        uuid NOT NULL,
    key        text COLLATE "C" NOT NULL,
    PRIMARY KEY (bucket, key, seq)
);

-- What a plain link last did with each key at its service.
CREATE TABLE plain_copies (
    link bigint NOT NULL REFERENCES links ON DELETE CASCADE,
    -- The entry that was carried.
    seq  uuid NOT NULL,
    key  text COLLATE "C" NOT NULL,
    -- The service's own ETag, or NULL if no object of ours was left there.
    etag text,
    PRIMARY KEY (link, key)
);

-- Damaged blobs that a secondary asks its primary for, whenever that calls.
CREATE TABLE wanted_blobs (
    blob     uuid NOT NULL REFERENCES damage ON DELETE CASCADE,
    bucket   bigint NOT NULL REFERENCES buckets ON DELETE CASCADE,
    ask_at   timestamptz NOT NULL,
    -- How often the primary had no copy to give, and why not the last time.
    refusals integer NOT NULL DEFAULT 0,
    refusal  text NOT NULL DEFAULT '',
    PRIMARY KEY (blob, bucket)
);
CREATE INDEX wanted_blobs_due ON wanted_blobs (bucket, ask_at);
