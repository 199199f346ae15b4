package console

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
)

func TestUsageIsSortedAndTotalledAcrossPages(t *testing.T) {
	s := newSite(t)
	admin := s.administrator("root")
	s.addUser("ada")
	var byName []string
	for i := range linesInPage + 3 {
		byName = append(byName, fmt.Sprint("bucket-", i))
		_, err := s.store.CreateBucket(t.Context(), s.actor([]string{"root", "ada"}[i/linesInPage]), storage.NewBucket{Name: byName[i]})
		must(t, err)
	}
	for name, size := range map[string]int{"bucket-101": 3 << 10, "bucket-102": 1 << 10} {
		_, err := s.store.Put(t.Context(), s.actor("ada"), storage.PutRequest{Bucket: name, Key: "a", Body: strings.NewReader(strings.Repeat("x", size))})
		must(t, err)
	}
	page := admin.get("/admin/usage").expect(http.StatusOK, "Total of 103 buckets24.0 KiB0 B0 B4.0 KiB")
	admin.get("/admin/usage?owner=ada").expect(http.StatusOK, "Total of 3 buckets24.0 KiB")
	admin.get("/admin/usage?by=owner").expect(http.StatusOK, "All owners10324.0 KiB")

	const sortByDisk = `id="sort-by-disk" class="sorts" href="([^"]*)"`
	largestFirst := page.first(sortByDisk)
	for address, want := range map[string][]string{
		"/admin/usage":                            byName,
		"/admin/usage?sort=unknown":               byName,
		"/admin/usage?sort=owner":                 slices.Concat(byName[100:], byName[:100]),
		largestFirst:                              slices.Concat(byName[101:], byName[:101]),
		admin.get(largestFirst).first(sortByDisk): slices.Concat(byName[:101], []string{"bucket-102", "bucket-101"}),

		"/admin/usage?by=owner&sort=buckets&order=desc": {"root", "ada"},
	} {
		if got := admin.collect(address, `data-line="([^"]*)"`); !slices.Equal(got, want) {
			t.Errorf("%s lists %q", address, got)
		}
	}
}
