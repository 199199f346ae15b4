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
