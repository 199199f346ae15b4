package change

import (
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// ExpireCurrent deletes a key whose current version a rule has chosen. The actor names the rule.
func ExpireCurrent(turn *keymap.Turn, rule access.Actor, key keymap.Key, current history.Entry) {
	bucket := turn.Bucket(key.Bucket)
	versioning := bucket.Versioning
	if !current.Null && Destroys(turn, key) != nil {
		versioning = history.Enabled // A null marker would destroy an older version, which no rule chose.
	}
	deletion := history.Delete(turn.Head(key), versioning, turn.Next(key), keymap.Remembered(rule), bucket.Owner)
	turn.Apply(key, keymap.Edit{Change: deletion, Cause: keymap.Expiry, Actor: &rule})
}

// ExpireNoncurrent purges the old versions of a key that rules have chosen. The actor names the rules.
func ExpireNoncurrent(turn *keymap.Turn, rules access.Actor, key keymap.Key, entries []history.Entry) {
	turn.Apply(key, keymap.Edit{Change: history.Expire(entries, turn.Next(key)), Cause: keymap.Expiry, Actor: &rules})
}
