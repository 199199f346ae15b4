package keymap

import (
	"database/sql"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// PublicVersions returns the versions of some of the op's Keys whose own ACL grants anything to everyone.
func (t *Turn) PublicVersions(bucket *Bucket, keys []string) ([]Granted, error) {
	public, err := t.round.GrantedToEveryone(t.ctx, HistoryOnly, bucket.ID, keys)
	return public, t.readFailed(err)
}

// InPublicFiles returns the versions of some of the op's Keys whose file share grants anything to everyone.
func (t *Turn) InPublicFiles(bucket *Bucket, keys []string) ([]Granted, error) {
	public, err := t.round.InPublicFiles(t.ctx, HistoryOnly, bucket.ID, keys)
	return public, t.readFailed(err)
}

// MakePrivate takes the grants to everyone from some versions of the op's Keys, in place. Unlike SetACL, it can go
// with another change to the same key. It must come after the op's checks, since only a rollback takes it back.
func (t *Turn) MakePrivate(bucket *Bucket, versions []Granted) error {
	if len(versions) == 0 {
		return nil
	}
	var rows pg.Columns
	for _, version := range versions {
		rows.Add(version.Key, version.Seq, aclJSON(version.ACL.Private()), t.round.clock.Next(version.aclSeq))
	}
	by := t.round.authorOf(t.op.Actor)
	return t.sql().db.Each(t.ctx, `
		UPDATE versions v SET acl = p.acl, acl_seq = p.at FROM unnest($1::text[], $2::uuid[], $3::jsonb[], $4::uuid[]) p(key, seq, acl, at)
		WHERE v.bucket = ANY(ARRAY[$5::bigint]) AND v.key = p.key AND v.seq = p.seq RETURNING v.key, v.seq, p.at`,
		rows.Args(bucket.ID), func(changed *sql.Rows) error {
			var key string
			var seq, at history.Seq
			if err := changed.Scan(&key, &seq, &at); err != nil {
				return err
			}
			t.round.replicateChange(storedKey{bucket.ID, key}, seq)
			t.round.activity.add(bucket.ID, key, t.round.eventTime(at), by, history.Event{Action: history.ACLSet, Version: seq}, "no longer public")
			return nil
		})
}
