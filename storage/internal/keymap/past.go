package keymap

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Reach says how much of the past a query sees.
type Reach bool

// The two reaches.
const (
	// HistoryOnly takes a soft-deleted version for a destroyed one.
	HistoryOnly Reach = false
	// WithSoftDeleted sees it for as long as it was in its key's history.
	WithSoftDeleted Reach = true
)

func (r Reach) intervals() string {
	if r == WithSoftDeleted {
		return allIntervals
	}
	return `hidden`
}

const asOfColumns = `seq, size, etag, owner, crc32c, metadata, tags, acl`

const (
	// hasReinstated is true if any version of bucket $1 may have absences.
	hasReinstated = `(SELECT has_reinstated FROM buckets WHERE id = $1)`
	// absenceRows is a table a of the times during which a version was out of its history.
	absenceRows = `jsonb_to_recordset(absences) a(since uuid, until uuid, removed_by jsonb, reinstated_by jsonb)`
	// wasInHistory is true of a version that had been written by the position @, and was not absent then.
	wasInHistory = `seq <= @ AND (absences IS NULL OR NOT EXISTS (SELECT FROM ` + absenceRows + ` WHERE a.since <= @ AND a.until > @))`
)

// contentAsOf returns a query for the newest content that the key k.key of bucket $1 had by the position @.
func (r Reach) contentAsOf() string {
	const inHistory = `SELECT ` + asOfColumns + ` FROM versions
		WHERE bucket = $1 AND key = k.key AND NOT is_marker AND ` + wasInHistory + ` ORDER BY seq DESC LIMIT 1`
	if r == HistoryOnly {
		return inHistory
	}
	return `SELECT * FROM ((` + inHistory + `) UNION ALL (
		SELECT ` + asOfColumns + ` FROM soft_deleted
		WHERE bucket = $1 AND key = k.key AND removed > @ AND ` + wasInHistory + ` ORDER BY seq DESC LIMIT 1)
	) either ORDER BY seq DESC LIMIT 1`
}

// asOfJoins finds a key's state at a position: its content c, whether that was hidden, and any destroyed version
// that lay above it. It reads no marker, so reaping cannot change its answer.
func (r Reach) asOfJoins(content, position string) string {
	isLost := `true`
	if r == WithSoftDeleted {
		isLost = `NOT ` + isSoftDeleted("lost")
	}
	return strings.ReplaceAll(`
		LEFT JOIN LATERAL (`+content+`) c ON true
		LEFT JOIN LATERAL (SELECT since FROM `+r.intervals()+` h WHERE bucket = $1 AND key = k.key AND since > c.seq AND since <= @
			AND (until IS NULL OR until > @) AND (opened IS NULL OR opened <= @) ORDER BY since DESC LIMIT 1) hidden ON true
		LEFT JOIN LATERAL (SELECT seq, size FROM lost WHERE (SELECT EXISTS (SELECT FROM lost WHERE bucket = $1))
			AND bucket = $1 AND key = k.key AND seq <= @ AND coalesce(until > @, false) AND `+isLost+`
			AND seq > coalesce(hidden.since, c.seq, '00000000000000000000000000000000') ORDER BY seq DESC LIMIT 1) lost ON true`, "@", position)
}

// selectAsOf selects an Item from asOfJoins. Its Seq is zero if the key could not be read at that time.
const selectAsOf = `SELECT k.key, CASE WHEN hidden.since IS NULL AND lost.seq IS NULL THEN c.seq END, c.size, c.etag, c.owner FROM `

func asOfFields(i *Item) []any {
	return []any{&i.Key, &i.Seq, pg.OrZero(&i.Size), pg.OrZero(&i.ETag), pg.OrZero(&i.Owner)}
}

// nextCandidates returns a query for the next $5 keys that may have been readable at the position $2. Probing a key's
// history is expensive, so it first rules keys out cheaply: it starts at the first key that had an entry by then,
// and skips the keys that were already deleted. It cannot do that where reinstating may have dated a deletion back.
func (r Reach) nextCandidates() string {
	candidates := `TABLE known`
	if r == WithSoftDeleted {
		candidates += ` UNION (SELECT DISTINCT key FROM soft_deleted WHERE bucket = $1 AND key >= $3 AND seq <= $2 AND removed > $2
			AND key < coalesce((SELECT key FROM known OFFSET $5 - 1 LIMIT 1), $4) ORDER BY key LIMIT $5) ORDER BY key LIMIT $5`
	}
	return `
	WITH start AS (SELECT key FROM versions WHERE bucket = $1 AND key >= $3 AND key < $4 AND seq <= $2 ORDER BY key LIMIT 1),
	present AS (SELECT key FROM live WHERE bucket = $1 AND key >= (SELECT key FROM start) AND key < $4 ORDER BY key LIMIT $5),
	absent AS (SELECT key FROM deleted WHERE bucket = $1 AND key >= (SELECT key FROM start) AND (since > $2 OR ` + hasReinstated + `)
		AND key < coalesce((SELECT key FROM present OFFSET $5 - 1 LIMIT 1), $4) ORDER BY key LIMIT $5),
	known AS (TABLE present UNION ALL TABLE absent ORDER BY key LIMIT $5)
	` + selectAsOf + `(` + candidates + `) k` + r.asOfJoins(r.contentAsOf(), "$2") + ` ORDER BY k.key`
}

// ListAsOf returns the keys and folders as they stood at a time.
func (s session) ListAsOf(ctx context.Context, reach Reach, bucket int64, within Range, at time.Time) (items []Item, err error) {
	nextCandidates := reach.nextCandidates()
	from, to := within.bounds()
	// misses counts the times that followingFolders found none. After a few, it is not worth asking.
	misses := 0
	// Step is the number of candidates to ask for. Those after a folder's first file are wasted, so it starts
	// small, grows, and starts again after each folder.
	for step := 1; len(items) < within.Limit; step = min(2*step+1, 1024) {
		if within.Delimiter == "" {
			step = max(step, within.Limit)
		}
		candidates, err := pg.All(ctx, s.db, asOfFields, nextCandidates, bucket, history.Last(at), from, to, step)
		if err != nil || len(candidates) == 0 {
			return items, err
		}
		for _, item := range candidates {
			from = justAbove(item.Key)
			if item.Seq.IsZero() {
				continue
			}
			if folder := within.FolderOf(item.Key); folder != "" {
				items = append(items, Item{Key: folder, Folder: true})
				from = folder + AboveAllKeys
				step = 0
				break
			}
			items = append(items, item)
		}
		if step > 0 || misses > maxFolderMisses {
			continue
		}
		rest := Range{Prefix: within.Prefix, Delimiter: within.Delimiter, After: items[len(items)-1].Key, Limit: within.Limit - len(items)}
		folders, err := s.followingFolders(ctx, reach, bucket, rest, at)
		if err != nil {
			return nil, err
		}
		if len(folders) == 0 {
			misses++
			continue
		}
		items = append(items, folders...)
		from = folders[len(folders)-1].Key + AboveAllKeys
	}
	return items[:within.Limit], nil
}

const maxFolderMisses = 8

// followingFolders is a short cut through folders that follow each other, which would otherwise take a query each.
// It looks only at the first key of each, and stops at a file, or at a key that could not be read at the time.
func (s session) followingFolders(ctx context.Context, reach Reach, bucket int64, within Range, at time.Time) (folders []Item, err error) {
	firstKeys := `(` + skipScan("versions", "key") + `)`
	if reach == WithSoftDeleted {
		firstKeys = `(` + firstKeys + ` UNION (` + skipScan("soft_deleted", "key") + `) ORDER BY key LIMIT $4)`
	}
	query := selectAsOf + firstKeys + ` k` + reach.asOfJoins(reach.contentAsOf(), "$8") + ` ORDER BY k.key`
	wanted := within.Limit
	for step := 4; len(folders) < wanted; step *= 4 {
		within.Limit = min(step, wanted-len(folders))
		found, err := pg.All(ctx, s.db, asOfFields, query, append(within.args(bucket), history.Last(at))...)
		if err != nil || len(found) == 0 {
			return folders, err
		}
		for _, item := range found {
			folder := within.FolderOf(item.Key)
			if folder == within.After { // Both tables have a first key for this folder.
				continue
			}
			if folder == "" || item.Seq.IsZero() {
				return folders, nil
			}
			folders = append(folders, Item{Key: folder, Folder: true})
			within.After = folder
		}
	}
	return folders, nil
}

// NamedAsOf returns those of the keys that could be read at a time, in order.
func (s session) NamedAsOf(ctx context.Context, reach Reach, bucket int64, keys []string, at time.Time) ([]Item, error) {
	items, err := pg.All(ctx, s.db, asOfFields, selectAsOf+`(SELECT key COLLATE "C" FROM unnest($3::text[]) key) k`+
		reach.asOfJoins(reach.contentAsOf(), "$2")+` ORDER BY k.key`,
		bucket, history.Last(at), pq.StringArray(keys))
	return slices.DeleteFunc(items, func(item Item) bool { return item.Seq.IsZero() }), err
}

// Gaps is what a past view lacks.
type Gaps struct {
	// Lost is true if a version that was current then has since been destroyed.
	Lost bool
	// Unrecorded is true if that cannot be told: versioning was off, or it is too long ago.
	Unrecorded bool
}

// GapsAt tells what a view of a prefix at a time lacks.
func (s session) GapsAt(ctx context.Context, reach Reach, bucket int64, prefix string, at time.Time) (gaps Gaps, err error) {
	_, err = s.db.One(ctx, `SELECT coalesce(least(past_known_since, CASE WHEN $5 THEN removals_known_since END) > $3, true), EXISTS (
		SELECT FROM lost l WHERE bucket = $1 AND until > $2 AND seq <= $2 AND starts_with(key || '', $4) AND NOT ($5 AND `+isSoftDeleted("l")+`))
		FROM buckets WHERE id = $1`,
		[]any{bucket, history.Last(at), at, prefix, bool(reach)}, &gaps.Unrecorded, &gaps.Lost)
	return gaps, err
}

// ForgetLosses drops up to limit records, in each bucket, of versions that were last current before a time.
func (s session) ForgetLosses(ctx context.Context, before time.Time, limit int) (forgotten int64, err error) {
	_, err = s.db.One(ctx, `
		WITH gone AS (
			DELETE FROM lost WHERE ctid = ANY(ARRAY(SELECT l.ctid FROM buckets b, LATERAL (
				SELECT ctid FROM lost WHERE bucket = b.id AND until < $1 ORDER BY until LIMIT $2) l)) RETURNING bucket
		), noted AS (
			UPDATE buckets SET past_known_since = CASE WHEN past_known_since < $3 THEN $3 ELSE past_known_since END,
				removals_known_since = CASE WHEN removals_known_since < $3 THEN $3 ELSE removals_known_since END
			WHERE id = ANY(ARRAY(SELECT DISTINCT bucket FROM gone))
		) SELECT count(*) FROM gone`, []any{history.First(before), limit, before}, &forgotten)
	return forgotten, err
}
