package storage

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/search"
	"cairn/storage/sorting"
)

// A search has no index, which would slow every write. It reads the names in steps, and watches the time between them.
const (
	keysPerStep    = 20_000
	matchesPerStep = 2_500
)

// searchPage returns a page of what matches. It is sorted if the search reaches the end, and else in key order.
func (b *browser) searchPage(ctx context.Context, words search.Query) (FolderPage, error) {
	// Only the first page can be a quick one, since later pages must agree with it.
	deadline := time.Now().Add(b.limits.quickSearch)
	if b.Thorough || !b.cursor.IsStart() {
		deadline = time.Now().Add(LongestCount)
	}
	scan := nameScan{browser: b, words: words}
	enough := b.limits.matches
	if b.cursor.ByKey {
		scan.after, enough = b.cursorKey(), b.Limit
	}
	for {
		if err := scan.step(ctx); err != nil {
			return FolderPage{}, err
		}
		if scan.isAtEnd || len(scan.matches) > enough || time.Now().After(deadline) {
			break
		}
	}
	if scan.isAtEnd && len(scan.matches) <= enough && !b.cursor.ByKey {
		return b.sortedMatches(ctx, scan.matches)
	}
	cut := paging.Cut(scan.matches, b.Limit, func(key string) string { return b.keyCursor(key, false) })
	page := FolderPage{ByKey: true, OutOfTime: !scan.isAtEnd && len(scan.matches) <= enough}
	page.Next = cut.Next
	if page.Next == "" && !scan.isAtEnd {
		page.Next = b.keyCursor(scan.after, false)
	}
	var err error
	page.Items, err = b.items(ctx, cut.Items)
	return page, err
}

func (b *browser) sortedMatches(ctx context.Context, matches []string) (FolderPage, error) {
	var folders, files []string
	for _, key := range matches {
		if strings.HasSuffix(key, "/") {
			folders = append(folders, key)
		} else {
			files = append(files, key)
		}
	}
	return b.sortedPage(ctx, folders, func(add func(sorting.Entry)) error {
		if b.Order.IsByName() {
			for _, key := range files {
				add(sorting.Entry{Path: b.pathOf(key)})
			}
			return nil
		}
		items, err := b.items(ctx, files)
		for _, file := range items {
			add(sorting.Entry{Path: b.pathOf(file.Key), Value: b.valueOfFile(file)})
		}
		return err
	})
}

// nameScan goes through the keys below a folder, and collects the files and folders that match, in key order.
type nameScan struct {
	*browser
	words search.Query
	// after is the key up to which everything has been looked at.
	after   string
	isAtEnd bool
	matches []string
}

// step looks at some more keys.
func (n *nameScan) step(ctx context.Context) error {
	upTo, err := n.endOfStep(ctx)
	if err != nil {
		return err
	}
	var candidates []string
	for _, index := range n.indexes {
		within := keymap.Range{Prefix: n.Folder, After: n.after, Limit: matchesPerStep}
		keys, err := n.keymap.SearchCandidates(ctx, index.Index, n.bucket, within, upTo, n.words)
		if err != nil {
			return err
		}
		if len(keys) == matchesPerStep {
			upTo = keys[len(keys)-1]
		}
		candidates = append(candidates, keys...)
	}
	slices.Sort(candidates)
	for _, key := range slices.Compact(candidates) {
		if upTo == "" || key <= upTo {
			n.look(key)
		}
	}
	n.after, n.isAtEnd = upTo, upTo == ""
	return nil
}

// endOfStep returns the last key that the next step may look at, or "" if it may look at all that are left.
func (n *nameScan) endOfStep(ctx context.Context) (string, error) {
	var end string
	for _, index := range n.indexes {
		within := keymap.Range{Prefix: n.Folder, After: n.after, Limit: min(keysPerStep, index.maxFiles)}
		key, err := n.keymap.KeyAt(ctx, index.Index, n.bucket, within)
		if err != nil {
			return "", err
		}
		if key != "" && (end == "" || key < end) {
			end = key
		}
	}
	return end, nil
}

// look tests a key, and those of the folders above it that no earlier key lay in.
func (n *nameScan) look(key string) {
	for end := len(n.Folder) + 1; end <= len(key); end++ {
		isWholeName := end == len(key) || key[end-1] == '/'
		if isWholeName && key[:end] > n.after && n.words.Matches(key[len(n.Folder):end]) {
			n.matches = append(n.matches, key[:end])
		}
	}
	n.after = key
}
