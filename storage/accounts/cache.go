package accounts

import (
	"sync/atomic"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
)

const (
	// cacheLifetime is how long a change made by another process can go unseen.
	cacheLifetime = 750 * time.Millisecond
	cacheSize     = 10_000
)

// cache saves a query on each request of a busy client. It does not keep failed lookups, so that what was
// just created is found at once.
type cache[V any] struct {
	entries *lru.Cache[string, cached[V]]
	// epoch is raised by forget, which makes all earlier entries stale. That includes one whose load was under
	// way at the time.
	epoch atomic.Uint64
}

type cached[V any] struct {
	value    V
	loadedAt time.Time
	epoch    uint64
}

func newCache[V any]() *cache[V] {
	entries, _ := lru.New[string, cached[V]](cacheSize) // fails only for a size below 1
	return &cache[V]{entries: entries}
}

func (c *cache[V]) get(now time.Time, id string, load func() (V, error)) (V, error) {
	epoch := c.epoch.Load()
	if entry, ok := c.entries.Get(id); ok && entry.epoch == epoch && now.Sub(entry.loadedAt) < cacheLifetime {
		return entry.value, nil
	}
	value, err := load()
	if err != nil {
		return value, err
	}
	c.entries.Add(id, cached[V]{value: value, loadedAt: now, epoch: epoch})
	return value, nil
}

// forget drops every entry. Call it after a change has been committed.
func (c *cache[V]) forget() { c.epoch.Add(1) }
