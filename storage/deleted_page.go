package storage

import (
	"context"
	"maps"
	"slices"
	"strings"

	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/search"
	"cairn/storage/valid"
)

// deletedLimits bound the work for one page of Deleted, in rows of the database.
type deletedLimits struct {
	// page is for the whole page, and byName is for finding what is left by name.
	page, byName int
	// folder is for adding up one folder. If the page has less than that left, lateFolder is still allowed.
	folder, lateFolder int
}

var defaultDeletedLimits = deletedLimits{page: 220_000, byName: 5000, folder: 100_000, lateFolder: 20_000}

// What other work costs, in the same rows.
const (
	// costOfDeletion is for one that is found, and costOfFolder for the queries that each deleted folder needs.
	costOfDeletion = 40
	costOfFolder   = 1000
	// A row costs more if it is searched, compared with a person, or is a soft-deleted version that is added up.
	costOfSearch  = 3
	costOfPerson  = 4
	costOfRemoval = 2
)

const (
	// shortStride is how many rows a step reads, until there is reason to expect that it must pass over more.
	shortStride = 250
	// fewDeletions is how many to ask for after a folder, since the next ones are likely to be in a folder too.
	fewDeletions = 8
)

// deletedLister makes one page of Deleted. It reads deletions from the newest down. When it meets the first one in a
// deleted folder, it adds that folder up, and passes over the rest of it from then on.
type deletedLister struct {
	keymap      *keymap.Keymap
	limits      deletedLimits
	scan        keymap.DeletionScan
	withFolders bool
	// start is where the page begins. Whatever was deleted from there on has been on an earlier page.
	start history.Seq
	// wanted is one more than the items of a page, which shows whether another follows.
	wanted int

	items []DeletedItem
	// spent is the work so far, which limits.page bounds.
	spent int
	// stride is how many rows the next step may read.
	stride int
	// mayBeFewLeft is true if the scan has been narrowed enough to try finding the rest by name.
	mayBeFewLeft bool
	// hasFiles says of each folder that has been met whether it has a live key.
	hasFiles map[string]bool
}

func (s *Store) newDeletedLister(bucket *BucketUsage, query DeletedQuery) (*deletedLister, error) {
	if err := valid.Text(query.Prefix, query.Filter.By); err != nil {
		return nil, err
	}
	words, err := search.Parse(query.Search)
	if err != nil {
		return nil, err
	}
	start := history.End
	if query.After != "" {
		if start, err = history.ParseSeq(query.After); err != nil {
			return nil, errs.Invalid("the cursor is damaged; start from the first page")
		}
	}
	scope := keymap.DeletionScope{
		Bucket: bucket.ID, Folder: query.Prefix, Filter: query.Filter, Moved: query.Moved,
		SoftDeleted: query.SoftDeleted && bucket.Usage.SoftDeleted > 0,
	}
	return &deletedLister{
		keymap: s.keymap, limits: s.deletedLimits, scan: keymap.DeletionScan{DeletionScope: scope, Search: words, Below: start},
		withFolders: query.WithFolders, start: start, wanted: paging.Size(query.Limit) + 1, mayBeFewLeft: query.Prefix != "",
		stride: shortStride, hasFiles: map[string]bool{},
	}, nil
}

func (l *deletedLister) page(ctx context.Context) (DeletedPage, error) {
	for !l.scan.Below.IsZero() && len(l.items) < l.wanted {
		if l.spent >= l.limits.page && !l.mayBeFewLeft && l.scan.Below != l.start {
			return DeletedPage{Page: paging.Page[DeletedItem]{Items: l.items, Next: l.scan.Below.String()}, Stopped: true}, nil
		}
		if err := l.step(ctx); err != nil {
			return DeletedPage{}, err
		}
	}
	return DeletedPage{Page: paging.Cut(l.items, l.wanted-1, func(item DeletedItem) string { return item.Deletion.Since.String() })}, nil
}

// step reads some more deletions, and moves the scan past those that it has looked at.
func (l *deletedLister) step(ctx context.Context) error {
	found, reached, err := l.read(ctx)
	if err != nil {
		return err
	}
	for deletions := range slices.Chunk(found, 2*l.wanted) {
		files, err := l.filesOf(ctx, deletions)
		if err != nil {
			return err
		}
		if err := l.learnFolders(ctx, files); err != nil {
			return err
		}
		for _, file := range files {
			if file.Deletion.Since == l.scan.Below { // One change can remove many versions of a key.
				continue
			}
			before := l.spent
			if err := l.add(ctx, file); err != nil {
				return err
			}
			l.scan.Below = file.Deletion.Since
			if len(l.items) == l.wanted || l.spent > before && l.spent >= l.limits.page {
				return nil
			}
		}
	}
	l.scan.Below = reached
	return nil
}

// read returns the next deletions, and the position that the scan reaches with them.
func (l *deletedLister) read(ctx context.Context) (found []keymap.Deletion, reached history.Seq, err error) {
	if l.mayBeFewLeft {
		l.mayBeFewLeft = false
		found, isAll, err := l.keymap.RemainingDeletions(ctx, l.scan, l.limits.byName)
		if err != nil || isAll {
			return found, history.Seq{}, err
		}
		l.spent += l.limits.byName / 2
		return nil, l.scan.Below, nil
	}
	limit := l.wanted
	if len(l.items) > 0 && l.items[len(l.items)-1].Folder {
		limit = fewDeletions
	}
	cost := l.costOfRow()
	rows := max(min(l.stride, (l.limits.page-l.spent)/cost), 1)
	found, reached, err = l.keymap.NextDeletions(ctx, l.scan, limit, rows)
	l.spent += cost*rows + costOfDeletion*len(found)
	l.stride = shortStride
	if len(found) < limit {
		l.stride = 4 * rows
	}
	return found, reached, err
}

func (l *deletedLister) costOfRow() int {
	switch {
	case l.scan.Filter.By != "":
		return costOfPerson
	case !l.scan.Search.IsEmpty():
		return costOfSearch
	default:
		return 1
	}
}

// filesOf returns the deleted files among some deletions. The removal of a version counts only if the change that
// made it is the one by which its key is listed.
func (l *deletedLister) filesOf(ctx context.Context, deletions []keymap.Deletion) (files []Item, err error) {
	removals := map[string]int{}
	for _, deletion := range deletions {
		if deletion.IsRemoval && !l.isSkipped(deletion.Key) {
			removals[deletion.Key]++
		}
	}
	listed, err := l.deletedAmong(ctx, slices.Collect(maps.Keys(removals)))
	if err != nil {
		return nil, err
	}
	for key, count := range removals {
		if count >= fewDeletions {
			l.passOverHistory(keymap.Position{Key: key, Seq: listed[key].Deletion.Since})
		}
	}
	for _, deletion := range deletions {
		switch {
		case !deletion.IsRemoval:
			files = append(files, Item{Key: deletion.Key, Deleted: true, Seq: deletion.Seq, Size: deletion.Size, Deletion: deletion.Hider})
		case listed[deletion.Key].Deletion.Since == deletion.Hider.Since:
			files = append(files, listed[deletion.Key])
		}
	}
	return files, nil
}

// deletedAmong returns, by key, those of some keys that are deleted or have only soft-deleted content.
func (l *deletedLister) deletedAmong(ctx context.Context, keys []string) (map[string]Item, error) {
	deleted := map[string]Item{}
	if len(keys) == 0 {
		return deleted, nil
	}
	for _, index := range []keymap.Index{keymap.Deleted, keymap.Gone} {
		files, err := l.keymap.Named(ctx, index, l.scan.Bucket, keys)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			deleted[file.Key] = file
		}
	}
	return deleted, nil
}

// passOverHistory keeps a key with a long history from filling step after step. Only the last few such keys are
// remembered, since every row that is read is compared with each of them.
func (l *deletedLister) passOverHistory(except keymap.Position) {
	l.scan.OnlyAt = slices.Insert(l.scan.OnlyAt, 0, except)
	l.scan.OnlyAt = l.scan.OnlyAt[:min(len(l.scan.OnlyAt), fewDeletions)]
	l.mayBeFewLeft = true
}

func (l *deletedLister) isSkipped(key string) bool {
	return slices.ContainsFunc(l.scan.SkippedFolders, func(folder string) bool { return strings.HasPrefix(key, folder) })
}

// foldersOf returns the folders below the one that is listed that a key lies in, outermost first.
func (l *deletedLister) foldersOf(key string) (folders []string) {
	if !l.withFolders {
		return nil
	}
	for end := len(l.scan.Folder); end < len(key); end++ {
		if key[end] == '/' {
			folders = append(folders, key[:end+1])
		}
	}
	return folders
}

// learnFolders finds out which of the folders of some files still have a file in them.
func (l *deletedLister) learnFolders(ctx context.Context, files []Item) error {
	var unknown []string
	for _, file := range files {
		for _, folder := range l.foldersOf(file.Key) {
			if _, known := l.hasFiles[folder]; !known && !l.isSkipped(folder) {
				l.hasFiles[folder] = false
				unknown = append(unknown, folder)
			}
		}
	}
	inUse, err := l.keymap.FoldersWithFiles(ctx, l.scan.Bucket, unknown)
	for _, folder := range inUse {
		l.hasFiles[folder] = true
	}
	return err
}

// add lists the outermost deleted folder that a file lies in and that matches the search, or else the file.
func (l *deletedLister) add(ctx context.Context, file Item) error {
	if l.isSkipped(file.Key) {
		return nil
	}
	for _, folder := range l.foldersOf(file.Key) {
		if !l.hasFiles[folder] && l.matches(folder) {
			return l.addFolder(ctx, folder, file)
		}
	}
	if l.matches(file.Key) {
		l.items = append(l.items, DeletedItem{Item: file})
	}
	return nil
}

func (l *deletedLister) matches(key string) bool {
	return l.scan.Search.Matches(key[len(l.scan.Folder):])
}

// addFolder lists a deleted folder, given the file that it lost last. If that was its only one, it lists the file.
func (l *deletedLister) addFolder(ctx context.Context, folder string, last Item) error {
	scope := l.scan.DeletionScope
	scope.Folder = folder
	// Late in a page, only a smaller folder is counted in full.
	maxHidden := min(max(l.limits.page-l.spent, l.limits.lateFolder), l.limits.folder)
	maxRemoved := maxHidden / costOfRemoval
	total, err := l.keymap.TotalOfDeletions(ctx, scope, l.start, maxHidden+1, maxRemoved+1)
	if err != nil {
		return err
	}
	l.spent += costOfFolder + total.Hidden + costOfRemoval*total.Removed
	l.stride += total.Hidden + total.Removed
	l.mayBeFewLeft = l.mayBeFewLeft || total.Hidden+total.Removed > l.limits.byName
	l.scan.SkippedFolders = slices.Insert(l.scan.SkippedFolders, 0, folder)
	item := DeletedItem{Item: last, Files: total.Files, Incomplete: total.Hidden > maxHidden || total.Removed > maxRemoved, lastKey: last.Key}
	switch {
	case total.HasNewer: // It has been on an earlier page.
	case item.Files <= 1 && !item.Incomplete && l.matches(last.Key):
		l.items = append(l.items, DeletedItem{Item: last})
	default:
		item.Key = folder
		item.Folder = true
		item.Size = total.Bytes
		l.items = append(l.items, item)
	}
	return nil
}
