package storage_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/storagetest/must"
)

// Runs of folders take a short cut, which a listing without a delimiter does not.
func TestAPastListingOfManyFoldersAgreesWithItsKeys(t *testing.T) {
	f := newFixture(t)
	random := rand.New(rand.NewPCG(1, 7))
	var times []time.Time
	for range 6 {
		for range 40 {
			key := fmt.Sprintf("%02d%s", random.IntN(40), []string{"/a", "/a", "/a", "/b", "/b/c", ".txt"}[random.IntN(6)])
			version := f.put(key, "text")
			times = append(times, f.clock.now())
			switch random.IntN(10) {
			case 0:
				f.delete(key, "")
			case 1:
				f.delete(key, version)
			}
		}
	}
	for i := 0; i < len(times); i += 9 {
		for _, softDeleted := range []bool{false, true} {
			query := storage.ListQuery{Bucket: bucket, AsOf: times[i], SoftDeleted: softDeleted}
			var want, got []string
			for _, item := range must.Get(f.List(t.Context(), owner, query))(t).Items {
				want = append(want, strings.SplitAfter(item.Key, "/")[0])
			}
			want = slices.Compact(want)
			query.Delimiter, query.Limit = "/", 1+i%30
			for more := true; more; more = query.After != "" {
				page := must.Get(f.List(t.Context(), owner, query))(t)
				for _, item := range page.Items {
					got = append(got, item.Key)
				}
				query.After = page.Next
			}
			if !slices.Equal(got, want) {
				t.Fatalf("after %d writes, with soft-deleted %t, the listing is\n%q, want\n%q", i+1, softDeleted, got, want)
			}
		}
	}
}
