package keymap

import (
	"slices"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// SetTags replaces the tags of a version of one of the op's Keys, in place.
func (t *Turn) SetTags(key Key, version *Version, tags map[string]string) error {
	return t.amend(key, version, history.TagsSet, "tags", pg.ToJSONOrNull(tags), "")
}

// SetACL replaces the ACL of a version of one of the op's Keys, in place.
func (t *Turn) SetACL(key Key, version *Version, acl access.ACL, detail string) error {
	return t.amend(key, version, history.ACLSet, "acl", aclJSON(acl), detail)
}

// amend changes the tags or the ACL of a version. Each of those columns has a sequencer of its own, by which
// linked sites tell which value is newer.
func (t *Turn) amend(key Key, version *Version, action history.Action, column string, value pg.JSON, detail string) error {
	at, err := t.update(key, version.Seq, column+"_seq", column+" = $5", value)
	t.Log(key, at, history.Event{Action: action, Version: version.Seq}, detail)
	return err
}

// update makes assignments to a version's row, whose values begin at $5. It advances the sequencer in the column
// seqColumn, and returns it.
func (t *Turn) update(key Key, version history.Seq, seqColumn, assignments string, values ...any) (history.Seq, error) {
	const thisVersion = ` WHERE bucket = $1 AND key = $2 AND seq = $3`
	which := []any{t.round.bucketID(key), key.Name, version}
	var floor history.Seq
	if _, err := t.sql().db.One(t.ctx, `SELECT coalesce(`+seqColumn+`, seq) FROM versions`+thisVersion, which, &floor); err != nil {
		return floor, err
	}
	at := t.round.clock.Next(floor)
	t.round.replicateChange(storedKey{t.round.bucketID(key), key.Name}, version)
	_, err := t.sql().db.Exec(t.ctx, `UPDATE versions SET `+seqColumn+` = $4, `+assignments+thisVersion, slices.Concat(which, []any{at}, values)...)
	return at, err
}
