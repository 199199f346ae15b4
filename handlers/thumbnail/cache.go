package thumbnail

import (
	"errors"
	"math"
	"sync"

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
}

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
	return c.entries.Get(key)
}

// remember keeps an outcome, unless it is a failure that may not happen again.
func (c *cache) remember(key cacheKey, result outcome) {
	if result.err != nil && !errors.Is(result.err, ErrUnusable) {
		return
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
