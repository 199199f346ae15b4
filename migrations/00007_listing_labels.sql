-- +goose Up

-- What a listing says of a version's checksum and storage class. It saves the listing a probe of
-- `versions` for each key. Where it is null, as in older rows, the listing makes that probe.
ALTER TABLE live ADD COLUMN labels text;
