package storage_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/search"
	"cairn/storage/sorting"
	"cairn/storage/storagetest/must"
)

func (f *fixture) browse(query storage.BrowseQuery) storage.FolderPage {
	f.t.Helper()
	query.Bucket = bucket
	return must.Get(f.Browse(f.t.Context(), owner, query))(f.t)
}

// namesOn returns a page's paths. That of a deleted file or folder is in brackets.
func namesOn(page storage.FolderPage, folder string) (names []string) {
	for _, item := range page.Items {
		name := strings.TrimPrefix(item.Key, folder)
		if item.Deleted {
			name = "[" + name + "]"
		}
		names = append(names, name)
	}
	return names
}

// wantPages follows Next to the last page, with pages of several sizes. Previous must then lead back through the same.
func (f *fixture) wantPages(query storage.BrowseQuery, want ...string) {
	f.t.Helper()
	for _, query.Limit = range []int{1, 2, 100} {
		query.Cursor = ""
		page := f.browse(query)
		pages := [][]string{namesOn(page, query.Folder)}
		for page.Next != "" && len(pages) < 50 {
			query.Cursor = page.Next
			page = f.browse(query)
			pages = append(pages, namesOn(page, query.Folder))
		}
		if got := slices.Concat(pages...); !slices.Equal(got, want) {
			f.t.Fatalf("%+v: got %q, want %q", query, got, want)
		}
		if page.ByKey && (query.Search != "" || query.FoldersOnly) {
			continue // These have no Previous.
		}
		for _, earlier := range slices.Backward(pages[:len(pages)-1]) {
			query.Cursor = page.Previous
			page = f.browse(query)
			if got := namesOn(page, query.Folder); !slices.Equal(got, earlier) {
				f.t.Fatalf("%+v: going back, got %q, want %q", query, got, earlier)
			}
		}
		if page.Previous != "" {
			f.t.Errorf("%+v: the first page has the Previous %q", query, page.Previous)
		}
	}
}

// odd is a folder whose name means something in a LIKE pattern, and has characters of several bytes.
const odd = `é%_\/`

// putSamples writes files in this order, and some beside the folder.
func (f *fixture) putSamples() {
	for _, file := range []struct {
		path string
		size int
	}{{"", 0}, {"IMG_10", 3}, {"zz/deep/a", 1}, {"img_2", 3}, {"B/", 0}, {"a", 9}, {"B/x", 5}, {"B0", 1}, {"zz/b", 1}} {
		f.put(odd+file.path, strings.Repeat("x", file.size))
	}
	f.putAll("éxy/sub/file", `é%_\0`, "a")
}

func TestAFolderIsSortedAcrossPages(t *testing.T) {
	f := newFixture(t)
	f.putSamples()
	for order, want := range map[sorting.Order]string{
		{}:                                   "B/ zz/ a B0 img_2 IMG_10",
		{By: sorting.Name, Descending: true}: "zz/ B/ IMG_10 img_2 B0 a",
		{By: sorting.Size}:                   "zz/ B/ B0 img_2 IMG_10 a",
		{By: sorting.Size, Descending: true}: "B/ zz/ a img_2 IMG_10 B0",
		{By: sorting.Date}:                   "B/ zz/ IMG_10 img_2 a B0",
		{By: sorting.Date, Descending: true}: "zz/ B/ B0 a img_2 IMG_10",
	} {
		names := strings.Fields(want)
		f.wantPages(storage.BrowseQuery{Folder: odd, Order: order}, names...)
		got := must.Get(f.Neighbours(t.Context(), owner, storage.NeighboursQuery{Bucket: bucket, Key: odd + names[3], Order: order}))(t)
		if want := (storage.Neighbours{Previous: odd + names[2], Next: odd + names[4], Position: 2, Count: 4}); got != want {
			t.Errorf("%+v: the neighbours are %+v, want %+v", order, got, want)
		}
	}
	f.wantPages(storage.BrowseQuery{Folder: odd, FoldersOnly: true}, "B/", "zz/")
	f.wantPages(storage.BrowseQuery{Folder: "nothing/"})
}

func TestAFileNamedLikeItsFolderIsListed(t *testing.T) {
	f := newFixture(t)
	f.putAll("d/", "d/a", "d//b")
	f.wantPages(storage.BrowseQuery{Folder: "d/"}, "/", "", "a")
}

func TestPagesNeitherRepeatNorSkipWhileFilesComeAndGo(t *testing.T) {
	f := newFixture(t)
	f.putAll("f1", "f2", "f3", "f4", "f5")
	query := storage.BrowseQuery{Order: sorting.Order{By: sorting.Size}, Limit: 2}
	query.Cursor = f.browse(query).Next
	f.delete("f1", "")
	f.delete("f2", "")
	f.putAll("f0")
	page := f.browse(query)
	if got := namesOn(page, ""); !slices.Equal(got, []string{"f3", "f4"}) || page.Before != 1 || page.Files != 4 {
		t.Errorf("the second page has %q, after %d of %d files", got, page.Before, page.Files)
	}
}

func TestDeletedFilesAreSortedAmongTheOthers(t *testing.T) {
	f := newFixture(t)
	f.putAll("f1", "f10", "half/a", "half/b", "all/a")
	purged := f.put("f2", "x")
	f.delete("f2", purged)
	for _, key := range []string{"half/a", "all/a", "f1"} {
		f.delete(key, "")
	}
	query := storage.BrowseQuery{WithDeleted: true, SoftDeleted: true}
	f.wantPages(query, "[all/]", "half/", "[f1]", "[f2]", "f10")
	query.Order.By = sorting.Date
	f.wantPages(query, "half/", "[all/]", "f10", "[f2]", "[f1]")
	query.Search = "f*"
	f.wantPages(query, "f10", "[f2]", "[f1]")
	f.SortUpTo(1)
	query.Search = ""
	f.wantPages(query, "[all/]", "[f1]", "f10", "[f2]", "half/")
}

func TestAFolderThatIsTooLargeToSortIsInKeyOrder(t *testing.T) {
	f := newFixture(t)
	f.putSamples()
	f.SortUpTo(5)
	if f.browse(storage.BrowseQuery{Folder: odd}).ByKey {
		t.Error("a folder at the limit is not sorted")
	}
	for _, limit := range []int{4, 1} {
		f.SortUpTo(limit)
		if !f.browse(storage.BrowseQuery{Folder: odd}).ByKey {
			t.Errorf("a folder past the limit of %d is sorted", limit)
		}
		f.wantPages(storage.BrowseQuery{Folder: odd, Order: sorting.Order{By: sorting.Size}}, "B/", "B0", "IMG_10", "a", "img_2", "zz/")
		f.wantPages(storage.BrowseQuery{Folder: odd, Order: sorting.Order{Descending: true}}, "zz/", "img_2", "a", "IMG_10", "B0", "B/")
		f.wantPages(storage.BrowseQuery{Folder: odd, FoldersOnly: true}, "B/", "zz/")
	}
	query := storage.NeighboursQuery{Bucket: bucket, Key: odd + "B0"}
	if got := must.Get(f.Neighbours(t.Context(), owner, query))(t); got != (storage.Neighbours{NeedsTime: true}) {
		t.Errorf("a quick query gives %+v", got)
	}
	query.Thorough = true
	if got := must.Get(f.Neighbours(t.Context(), owner, query))(t); got != (storage.Neighbours{Next: odd + "IMG_10"}) {
		t.Errorf("a thorough query gives %+v", got)
	}
}

func TestSearchFindsFoldersAndIsSorted(t *testing.T) {
	f := newFixture(t)
	f.putAll("top/IMG_10.jpg", "top/IMG_2024/notes.txt", "top/IMG_2024/more.txt", "top/trip/day/x.png", "IMG_1.jpg")
	f.put("top/trip/img_2.JPG", "the newest")
	query := storage.BrowseQuery{Folder: "top/", Search: "IMG_*", Thorough: true}
	f.wantPages(query, "IMG_2024/", "IMG_10.jpg", "trip/img_2.JPG")
	query.Search, query.Order = "*.jpg img", sorting.Order{By: sorting.Date, Descending: true}
	f.wantPages(query, "trip/img_2.JPG", "IMG_10.jpg")
	query.Search = "top"
	f.wantPages(query)
	f.SortUpTo(2)
	query.Search = "trip"
	f.wantPages(query, "trip/", "trip/day/", "trip/day/x.png", "trip/img_2.JPG")
}

// PostgreSQL narrows a search down, and must never drop what package search would accept.
func TestASearchFindsAllThatMatches(t *testing.T) {
	f := newFixture(t)
	random := rand.New(rand.NewPCG(5, 6))
	pieces := append(strings.Split(`aAkéÉя Я%_\.*"([{^$-/`, ""), "e\u0301", "\u212a", "\n")
	text := func(most int) (text string) {
		for range 1 + random.IntN(most) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	paths := map[string]bool{}
	for range 80 {
		path := text(8)
		f.put(odd+path, "x")
		for end := 1; end <= len(path); end++ {
			if end == len(path) || path[end-1] == '/' {
				paths[path[:end]] = true
			}
		}
	}
	var found int
	for range 200 {
		typed := "*"[:random.IntN(2)] + text(2) + "*"[:random.IntN(2)]
		words := must.Get(search.Parse(typed))(t)
		if words.IsEmpty() {
			continue
		}
		want := slices.DeleteFunc(slices.Sorted(maps.Keys(paths)), func(path string) bool { return !words.Matches(path) })
		got := namesOn(f.browse(storage.BrowseQuery{Folder: odd, Search: typed}), odd)
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("searching for %q finds %q, want %q", typed, got, want)
		}
		found += len(got)
	}
	if found < 200 {
		t.Errorf("the searches found only %d names", found)
	}
}

func TestFoldersAreCountedInTurns(t *testing.T) {
	f := newFixtureToDamage(t)
	f.putAll("small/a", "small/sub/b")
	f.put("small/empty/", "")
	// A folder of more keys than one query counts, made quickly.
	f.sql(fmt.Sprintf(`INSERT INTO live (bucket, size, seq, key, etag, owner)
		SELECT bucket, 2, seq, 'big/' || n, '', '' FROM live, generate_series(1, %d) n WHERE key = 'small/a'`, 25_000))
	before := f.clock.now()
	f.delete("small/a", "")

	bySize := storage.BrowseQuery{Order: sorting.Order{By: sorting.Size}}
	quick := f.browse(bySize)
	if !quick.FoldersByName || !quick.Totals["big/"].Incomplete || quick.Items[0].Key != "big/" {
		t.Errorf("the quick page is %+v", quick)
	}
	bySize.Thorough = true
	page := f.browse(bySize)
	if big := page.Totals["big/"]; big.Files != 25_000 || big.Bytes != 50_000 || big.Incomplete || page.Items[0].Key != "small/" {
		t.Errorf("the thorough page is %+v", page)
	}
	if small := page.Totals["small/"]; small.Files != 1 || small.Bytes != 11 || !small.Changed.After(before) {
		t.Errorf("the small folder has %+v, and a file was deleted after %v", small, before)
	}
	selection := storage.Selection{Bucket: bucket, Folders: []string{"big/"}, Keys: []string{"big/1", "small/sub/b", "small/a"}}
	if total := must.Get(f.Total(t.Context(), owner, selection))(t); total.Files != 25_001 || total.Bytes != 50_011 {
		t.Errorf("the selection has %+v", total)
	}
	selection = storage.Selection{Bucket: bucket, Folders: []string{""}, Search: "2499*"}
	if total := must.Get(f.Total(t.Context(), owner, selection))(t); total.Files != 11 || total.Bytes != 22 {
		t.Errorf("the matches have %+v", total)
	}
	f.wantPages(storage.BrowseQuery{Search: "2499*", Thorough: true, Order: sorting.Order{By: sorting.Size}},
		strings.Fields("big/2499 big/24990 big/24991 big/24992 big/24993 big/24994 big/24995 big/24996 big/24997 big/24998 big/24999")...)
}

func TestASearchThatRunsOutOfTimeGoesOnWhereItStopped(t *testing.T) {
	f := newFixture(t)
	f.putAll("a/hit", "b", "c", "d/1", "d/2", "e", "hit/x")
	f.SortUpTo(3) // That also ends each step after three keys.
	f.HurrySearches()
	query := storage.BrowseQuery{Search: "hit*"}
	first := f.browse(query)
	if got := namesOn(first, ""); !first.OutOfTime || !slices.Equal(got, []string{"a/hit"}) {
		t.Errorf("the quick page has %q, and OutOfTime is %t", got, first.OutOfTime)
	}
	f.wantPages(query, "a/hit", "hit/")
	query.Thorough = true
	f.wantPages(query, "hit/", "a/hit")
}

func TestBrowsingTakesTheRightToList(t *testing.T) {
	f := newFixture(t)
	f.putAll("a")
	f.wantError(errorOf(f.Browse(t.Context(), stranger, storage.BrowseQuery{Bucket: bucket})), errs.AccessDenied)
	f.wantError(errorOf(f.Neighbours(t.Context(), stranger, storage.NeighboursQuery{Bucket: bucket, Key: "a"})), errs.AccessDenied)
	f.wantError(errorOf(f.Total(t.Context(), stranger, storage.Selection{Bucket: bucket, Folders: []string{""}})), errs.AccessDenied)
}
