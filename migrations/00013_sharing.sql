-- +goose Up

-- Who may open a file's latest version, whichever that is. The file's versions name its row by `file_share`, and each
-- new version takes that from the one that it replaces. The grants are kept only here, so that no old version can
-- bring back one that was revoked.
CREATE TABLE file_shares (
    bucket  bigint NOT NULL REFERENCES buckets ON DELETE CASCADE,
    id      uuid NOT NULL,
    -- When the grants last changed, so that linked sites can tell which are newer.
    changed uuid NOT NULL,
    key     text COLLATE "C" NOT NULL,
    -- Null once all are revoked, or the file has taken them to another name.
    acl     jsonb,
    PRIMARY KEY (bucket, key, id)
);

-- `unpublished` closes a version to its file's public grant and links. Both columns change under `acl_seq`.
ALTER TABLE versions ADD COLUMN file_share uuid, ADD COLUMN unpublished boolean NOT NULL DEFAULT false;
ALTER TABLE soft_deleted ADD COLUMN file_share uuid, ADD COLUMN unpublished boolean NOT NULL DEFAULT false;

-- Groups the versions that have grants by their audience: the grantees other than the author. A bucket has few
-- audiences, so a listing can skip a million versions that are shared with someone else in one probe.
CREATE INDEX versions_by_audience ON versions
    (bucket, md5((jsonb_path_query_array(acl, '$[*].to') - ('user:' || owner))::text), key, seq) WHERE acl IS NOT NULL;

ALTER TABLE shares
    -- 'bytes' serves one version's content. 'version', 'file' and 'folder' open a page.
    ADD COLUMN scope text NOT NULL DEFAULT 'bytes',
    -- A link to a file has its `file_share`, and a link to a version its `seq`.
    ADD COLUMN file_share uuid,
    ALTER COLUMN seq DROP NOT NULL,
    ADD COLUMN password_hash text NOT NULL DEFAULT '',
    -- The token, sealed under secret.key, so that its maker can copy the link again.
    ADD COLUMN sealed_token bytea;
CREATE INDEX shares_by_key ON shares (bucket, key, id);
