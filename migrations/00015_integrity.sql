-- +goose Up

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

-- From a blob to what holds its bytes.
CREATE INDEX versions_by_blob ON versions (blob) WHERE blob IS NOT NULL;
CREATE INDEX parts_by_blob ON parts (blob) WHERE blob IS NOT NULL;
CREATE INDEX extents_by_blob ON extents (blob);
