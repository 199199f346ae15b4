package keymap

import (
	"context"
	"strings"

	"github.com/lib/pq"

	"cairn/storage/internal/pg"
	"cairn/storage/search"
)

// isMatch is the SQL condition of a search on the column key. It takes three parameters: the folder that is
// searched, likePatterns of the search, and its ExpressionsWithFolders. PostgreSQL tries the cheaper half first.
func isMatch(folder, patterns, expressions string) string {
	return `(lower(key) LIKE ALL(` + patterns + `::text[]) AND substr(key, length(` + folder + `::text) + 1) ~ ALL(` + expressions + `::text[]))`
}

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func likePatterns(query search.Query) pq.StringArray {
	patterns := pq.StringArray{}
	for _, part := range query.ASCIIParts() {
		patterns = append(patterns, "%"+likeEscaper.Replace(part)+"%")
	}
	return patterns
}

// KeyAt returns the last of the first within.Limit keys in a range, or "" if the range has fewer.
func (s session) KeyAt(ctx context.Context, index Index, bucket int64, within Range) (key string, err error) {
	_, err = s.db.One(ctx, `SELECT key FROM `+index.table+` WHERE `+inRange+` ORDER BY key OFFSET $4::bigint - 1 LIMIT 1`, within.args(bucket), &key)
	return key, err
}

// SearchCandidates returns the keys in a range that match, or that lie in a folder that does. It looks no further than the
// key upTo, unless that is empty. The range's delimiter must be empty.
func (s session) SearchCandidates(ctx context.Context, index Index, bucket int64, within Range, upTo string, query search.Query) ([]string, error) {
	from, to := within.bounds()
	if upTo != "" {
		to = justAbove(upTo)
	}
	return pg.All(ctx, s.db, pg.Single[string],
		`SELECT key FROM `+index.table+` WHERE `+inRange+` AND `+isMatch("$5", "$6", "$7")+` ORDER BY key LIMIT $4`,
		bucket, from, to, within.Limit, within.Prefix, likePatterns(query), pq.StringArray(query.ExpressionsWithFolders()))
}
