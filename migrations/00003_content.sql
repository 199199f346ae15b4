-- +goose Up

-- A blob's row is written before its file and deleted after it, so the collector never has to
-- guess about a file: it removes only what this table tells it to.
CREATE TABLE blobs (
    id          uuid PRIMARY KEY,
    size        bigint NOT NULL DEFAULT 0,
    -- Where it was written, and so where its size is counted. Null until the upload is committed.
    bucket      bigint,
    -- Versions, parts and extents that name it.
    refs        bigint NOT NULL DEFAULT 0 CHECK (refs >= 0),
    -- Set while refs is 0, and renewed while an upload or a download is using it.
    released_at timestamptz,
    -- The collector has claimed it; nothing may refer to it again.
    doomed      boolean NOT NULL DEFAULT false CHECK (NOT doomed OR refs = 0),
    store       text NOT NULL,
    -- A big-endian CRC32C for each MiB.
    block_crcs  bytea,
    -- The bytes themselves, when store is 'row'.
    data        bytea,
    CHECK ((refs = 0) = (released_at IS NOT NULL))
);
ALTER TABLE blobs ALTER data SET STORAGE EXTERNAL, ALTER block_crcs SET STORAGE EXTERNAL;
CREATE INDEX blobs_released ON blobs (released_at) WHERE released_at IS NOT NULL;

CREATE TABLE extent_lists (
    id          uuid PRIMARY KEY,
    size        bigint NOT NULL,
    -- Set when something that used the list is removed; the collector then trims it.
    released_at timestamptz,
    -- A trimmed list is never extended, so that an offset in a list always means the same byte.
    trimmed     boolean NOT NULL DEFAULT false
);
CREATE INDEX extent_lists_released ON extent_lists (released_at) WHERE released_at IS NOT NULL;

CREATE TABLE extents (
    list        uuid NOT NULL,
    blob        uuid NOT NULL,
    -- Where the extent ends in the list: the first row past an offset is the one that holds it.
    stop        bigint NOT NULL,
    blob_offset bigint NOT NULL,
    length      bigint NOT NULL CHECK (length > 0),
    PRIMARY KEY (list, stop)
);
CREATE INDEX extents_by_blob ON extents (blob);

-- The stores that blobs' rows may name, and where each was last seen. No credentials are kept.
CREATE TABLE blob_stores (
    name  text PRIMARY KEY,
    place text NOT NULL
);

-- The blobs that a running backup has yet to copy, which the collector leaves. A row counts for as
-- long as its process holds the advisory lock of the same id.
CREATE TABLE backup_holds (
    id    integer PRIMARY KEY,
    after uuid NOT NULL,
    last  uuid NOT NULL
);

-- Unfinished multipart uploads. They change only under their key's lock.
CREATE TABLE uploads (
    -- A sequencer, so that a key's uploads sort by when they began.
    id          uuid PRIMARY KEY,
    bucket      bigint NOT NULL REFERENCES buckets,
    key         text COLLATE "C" NOT NULL,
    owner       text NOT NULL,
    actor       jsonb NOT NULL,
    -- What the finished version will carry.
    description jsonb NOT NULL
);
CREATE INDEX uploads_by_key ON uploads (bucket, key, id);

CREATE TABLE parts (
    upload     uuid NOT NULL REFERENCES uploads,
    size       bigint NOT NULL,
    crc32c     bigint NOT NULL,
    written_at timestamptz NOT NULL,
    number     integer NOT NULL,
    extents    integer NOT NULL,
    etag       text NOT NULL,
    checksum   jsonb,
    blob       uuid,
    list       uuid,
    PRIMARY KEY (upload, number)
);
CREATE INDEX parts_by_blob ON parts (blob) WHERE blob IS NOT NULL;
CREATE INDEX parts_by_list ON parts (list, size) WHERE list IS NOT NULL;

-- Blobs that were found damaged or missing. Each row is also the task of repairing it.
CREATE TABLE damage (
    blob       uuid PRIMARY KEY REFERENCES blobs ON DELETE CASCADE,
    size       bigint NOT NULL,
    -- Where in the blob the bad block begins.
    at         bigint NOT NULL,
    detail     text NOT NULL,
    found_by   text NOT NULL,
    found_at   timestamptz NOT NULL,
    attempts   integer NOT NULL DEFAULT 0,
    retry_at   timestamptz NOT NULL,
    last_error text NOT NULL DEFAULT ''
);
CREATE INDEX damage_due ON damage (retry_at);

-- These only grow, so that a disk that keeps failing shows even when every repair works.
CREATE TABLE damage_totals (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    found    bigint NOT NULL DEFAULT 0,
    mended   bigint NOT NULL DEFAULT 0
);
INSERT INTO damage_totals DEFAULT VALUES;
