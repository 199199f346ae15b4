package s3_test

import (
	"net/http"
	"strings"
	"testing"

	"cairn/storage/access"
	"cairn/storage/stats"
	"cairn/storage/storagetest/must"
)

func TestRequestsAndTheirBytesCountTowardsTheBucket(t *testing.T) {
	s := newSite(t)
	served := func() stats.Traffic {
		var total stats.Traffic
		for _, day := range must.Get(s.store.Stats.Traffic(t.Context(), access.Actor{Operator: true}, *bucket))(t) {
			total = total.Plus(day.Traffic)
		}
		return total
	}
	before := served()
	// Replies this small leave the server's buffer only after the request is counted.
	s.raw(http.MethodPut, "/bucket/key", strings.Repeat("x", 700))
	s.raw(http.MethodGet, "/bucket/key", "", "Range", "bytes=0-99")
	s.raw(http.MethodHead, "/bucket/missing", "")
	s.raw(http.MethodGet, "/other/key", "")
	want(t, "the traffic", served(), before.Plus(stats.Traffic{Requests: 3, BytesIn: 700, BytesOut: 100}))
}
