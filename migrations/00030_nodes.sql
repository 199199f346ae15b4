-- +goose Up

ALTER TABLE site
    -- Set by a restore, and written in the stores' markers in place of the id, so that a copy and
    -- its original can never collect each other's blobs.
    ADD blob_owner text,
    -- Derived from the key file, so that a node can tell that it was given another.
    ADD key_check bytea;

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
