-- +goose Up

-- The times during which a reinstated version was out of its history, so that reinstating does not rewrite the past.
-- Each has the positions `since` and `until`. It also has `removed_by` and `reinstated_by`, where that change
-- altered what the key read as.
ALTER TABLE versions ADD COLUMN absences jsonb;
-- Reinstating opens an interval that is dated back to the removal. For a past view it begins here instead.
ALTER TABLE hidden ADD COLUMN opened uuid;

-- Content versions that have left their key's history, until they are erased. A row has all the columns of
-- `versions`, and still counts as a reference to its blob or extent list.
CREATE TABLE soft_deleted (
    LIKE versions,
    -- The position of the change that removed it, and this site's time then.
    removed         uuid NOT NULL,
    removed_at      timestamptz NOT NULL,
    erase_at        timestamptz NOT NULL,
    was_current     boolean NOT NULL,
    -- True if versioning was off. The version then gets its row in `lost` only when it is erased.
    was_unversioned boolean NOT NULL,
    -- True if it was removed within an hour of being written.
    was_short_lived boolean NOT NULL,
    removed_by      jsonb NOT NULL,
    cause           text NOT NULL,
    PRIMARY KEY (bucket, key, seq)
) WITH (autovacuum_vacuum_scale_factor = 0.05, vacuum_index_cleanup = on);
-- The condition is always true. It keeps the index from queries that do not ask about the time.
CREATE INDEX soft_deleted_by_erasure ON soft_deleted (bucket, erase_at) WHERE erase_at IS NOT NULL;
CREATE INDEX soft_deleted_by_blob ON soft_deleted (blob) WHERE blob IS NOT NULL;
CREATE INDEX soft_deleted_by_list ON soft_deleted (list, size) WHERE list IS NOT NULL;

-- Hidden intervals that have only soft-deleted content below them. They return to `hidden` with that content.
CREATE TABLE soft_hidden (
    LIKE hidden,
    PRIMARY KEY (bucket, key, since)
);

-- Who removed a destroyed version, when and how. Older rows do not say.
ALTER TABLE lost ADD COLUMN removed uuid, ADD COLUMN removed_by jsonb, ADD COLUMN cause text;

-- A deleted bucket keeps its row until it is erased. It has no name, so that no request can reach it.
ALTER TABLE buckets
    ALTER COLUMN name DROP NOT NULL,
    ADD COLUMN deleted_name text COLLATE "C",
    ADD COLUMN deleted_at timestamptz,
    ADD COLUMN deleted_by jsonb,
    ADD COLUMN erase_at timestamptz,
    ADD CHECK ((name IS NULL) = (deleted_at IS NOT NULL)),
    -- Its own soft-delete period. It is not among the settings, because those travel to other sites.
    ADD COLUMN soft_delete_seconds bigint CHECK (soft_delete_seconds >= 0),
    -- From when `soft_deleted` and `lost` together have all that was removed here, even with versioning off.
    -- Null while content is destroyed without a record.
    ADD COLUMN removals_known_since timestamptz,
    -- True once it has been linked with another site, which may have tombstones for its versions.
    ADD COLUMN was_linked boolean NOT NULL DEFAULT false,
    -- True once a version has been reinstated here. Until then, a past view need not look for absences.
    ADD COLUMN has_reinstated boolean NOT NULL DEFAULT false;
UPDATE buckets SET removals_known_since = now(), was_linked = replication IS NOT NULL;
CREATE INDEX buckets_deleted ON buckets (deleted_at) WHERE deleted_at IS NOT NULL;

ALTER TABLE bucket_usage
    ADD COLUMN soft_deleted bigint NOT NULL DEFAULT 0,
    ADD COLUMN soft_deleted_bytes bigint NOT NULL DEFAULT 0,
    -- These only grow.
    ADD COLUMN erased bigint NOT NULL DEFAULT 0,
    ADD COLUMN erased_bytes bigint NOT NULL DEFAULT 0;

-- The soft-delete and versioning flags that the server last ran with, so that a command does the same.
ALTER TABLE site ADD COLUMN protection jsonb NOT NULL DEFAULT '{}';
