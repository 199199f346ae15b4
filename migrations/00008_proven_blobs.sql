-- +goose Up

-- The linked buckets whose other site has sent the same bytes, while only other buckets held the blob here.
ALTER TABLE blobs ADD COLUMN proven_for bigint[];
