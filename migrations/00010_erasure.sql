-- +goose Up

-- Early erasure reads each bucket's removals in order. The condition is always true. It keeps the index from
-- queries that do not ask about the time.
CREATE INDEX soft_deleted_by_removal ON soft_deleted (bucket, was_short_lived, removed_at) WHERE removed_at IS NOT NULL;

-- True if an erasure released it. The collector then takes it without waiting for the usual grace period.
ALTER TABLE blobs ADD COLUMN was_erased boolean NOT NULL DEFAULT false;
ALTER TABLE extent_lists ADD COLUMN was_erased boolean NOT NULL DEFAULT false;
CREATE INDEX blobs_erased ON blobs (released_at) WHERE was_erased AND released_at IS NOT NULL;
CREATE INDEX extent_lists_erased ON extent_lists (released_at) WHERE was_erased AND released_at IS NOT NULL;

CREATE TABLE erasure (
    only_row   boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    -- Whether a low disk leaves protected content alone. Null is off too, at an upgraded site where no admin has chosen.
    protects   boolean,
    -- When a server last reported that it was running, by its own clock and by the database's.
    seen_at    timestamptz,
    counted_at timestamptz,
    -- How much longer servers must run before anything is erased by age, and the gap in time that caused this.
    hold_left  interval NOT NULL DEFAULT '0',
    gap_start  timestamptz,
    gap_end    timestamptz
);
-- A new site comes here with the empty tables that the earlier migrations have just made. An upgraded site and a
-- restored backup have been used.
INSERT INTO erasure (protects) SELECT CASE WHEN NOT (
    EXISTS (SELECT FROM users) OR EXISTS (SELECT FROM buckets) OR EXISTS (SELECT FROM blob_stores)
    OR EXISTS (SELECT FROM site WHERE key_check IS NOT NULL)) THEN true END;

-- What has been erased for each reason. The counts only grow.
CREATE TABLE erased_totals (
    reason   text PRIMARY KEY,
    versions bigint NOT NULL,
    bytes    bigint NOT NULL,
    last_at  timestamptz NOT NULL
) WITH (fillfactor = 20);
