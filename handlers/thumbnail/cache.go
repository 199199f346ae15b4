package thumbnail

import (
	"errors"
	"math"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

type cacheKey struct {
	source string
	size   Size
}

// An outcome is a thumbnail, or the reason why there is none.
type outcome struct {
	thumbnail Thumbnail
	err       error
	// expires is zero if the outcome will always be the same.
	expires time.Time
}

// slowRest is how long a picture that took too long is left alone. The server may only have been busy.
const slowRest = 5 * time.Minute

// entryOverhead is about what a cache entry takes besides its picture.
const entryOverhead = 512

func (o outcome) bytes() int { return cap(o.thumbnail.Bytes) + entryOverhead }

// cache keeps the most recently used outcomes that fit in a number of bytes.
type cache struct {
	mutex       sync.Mutex
	entries     *simplelru.LRU[cacheKey, outcome]
	used, limit int
}

func newCache(limit int) *cache {
	c := &cache{limit: limit}
	// The only error is for a size below 1.
	c.entries, _ = simplelru.NewLRU(math.MaxInt, func(_ cacheKey, evicted outcome) { c.used -= evicted.bytes() })
	return c
}

func (c *cache) get(key cacheKey) (outcome, bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	result, ok := c.entries.Get(key)
	return result, ok && (result.expires.IsZero() || time.Now().Before(result.expires))
}

// remember keeps an outcome, unless it is a failure that may not happen again.
func (c *cache) remember(key cacheKey, result outcome) {
	if result.err != nil && !errors.Is(result.err, ErrUnusable) {
		return
	}
	if errors.Is(result.err, errTooSlow) {
		result.expires = time.Now().Add(slowRest)
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.entries.Remove(key)
	c.entries.Add(key, result)
	c.used += result.bytes()
	for c.used > c.limit {
		c.entries.RemoveOldest()
	}
}
