-- +goose Up

-- Those of the deleted keys that are the old names of moved files. Earlier releases did not record moves.
ALTER TABLE bucket_usage ADD COLUMN moved bigint NOT NULL DEFAULT 0;

-- Deletions in the order of time, with moves apart from the rest. New rows go at the end of each index, which costs
-- a delete little, and an overwrite nothing. A size is never negative: that condition keeps each index from the
-- queries that do not repeat it, which need the order of keys.
CREATE INDEX deleted_by_time ON deleted (bucket, (actor ? 'move'), since) WHERE size >= 0;
CREATE INDEX soft_deleted_by_time ON soft_deleted (bucket, (removed_by ? 'move'), removed) WHERE size >= 0 AND cause <> 'overwrite';
