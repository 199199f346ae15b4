package keymap

import (
	"context"
	"hash/crc32"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/lib/pq"
)

// PostgreSQL's lock table is small, so buckets and keys are hashed onto a fixed
// number of advisory locks. Every node must hash alike.
const (
	lockClass     = 0x6361726e
	bucketStripes = 256
	keyStripes    = 4096
)

func bucketStripe(name string) int32 {
	return int32(crc32.ChecksumIEEE([]byte(name)) % bucketStripes)
}

// bucketLock is the lock that writes take shared, and a change to the bucket itself takes exclusively. It is
// negative, so that it sorts before every key's lock.
func bucketLock(name string) int32 { return -1 - bucketStripe(name) }

// keyLock is the lock of a key's whole folder. A job's batch of neighbouring keys thus takes few locks, and leaves
// writers in other folders alone.
func keyLock(key Key) int32 {
	folder := key.Name[:strings.LastIndexByte(key.Name, '/')+1]
	return int32(crc32.ChecksumIEEE([]byte(key.Bucket+"/"+folder)) % keyStripes)
}

// quotaLock lets one batch at a time into a bucket that has a quota. It sorts after every key's lock.
func quotaLock(name string) int32 { return keyStripes + bucketStripe(name) }

// lock locks all the buckets and keys that the ops touch, and then reads the buckets. Every batch takes its locks
// in ascending order, so that batches cannot deadlock on them.
func (b *batch) lock(ctx context.Context, ops []*Op) error {
	locks, buckets := map[int32]bool{}, map[string]bool{}
	for _, op := range ops {
		for key := range op.touches {
			locks[keyLock(key)] = true
			buckets[key.Bucket] = true
		}
	}
	for name := range buckets {
		locks[bucketLock(name)] = true
	}
	if err := b.lockAndRead(ctx, locks, buckets); err != nil {
		return err
	}
	// Only now is it known which buckets have a quota. Their usage is read again under the quota's lock.
	clear(locks)
	for name, bucket := range b.buckets {
		if bucket.Quota.Limits() {
			locks[quotaLock(name)] = true
		}
	}
	if len(locks) == 0 {
		return nil
	}
	return b.lockAndRead(ctx, locks, buckets)
}

func (b *batch) lockAndRead(ctx context.Context, locks map[int32]bool, buckets map[string]bool) error {
	_, err := b.db.Exec(ctx, `
		SELECT CASE WHEN id < 0 THEN pg_advisory_xact_lock_shared($1, id) ELSE pg_advisory_xact_lock($1, id) END
		FROM unnest($2::int[]) id`, lockClass, pq.Int32Array(slices.Sorted(maps.Keys(locks))))
	if err != nil {
		return err
	}
	b.buckets, err = b.bucketsNamed(ctx, slices.Collect(maps.Keys(buckets)))
	return err
}

// touches yields each key that the op changes or reads, and whether it changes it.
func (op *Op) touches(yield func(key Key, changes bool) bool) {
	for _, key := range op.Keys {
		if !yield(key, true) {
			return
		}
	}
	for _, ref := range op.Reads {
		if !yield(ref.Key, false) {
			return
		}
	}
}

// OldestWriteAge returns the age of the oldest transaction, on any node, that has or awaits a lock of the write
// path.
func (m *Keymap) OldestWriteAge(ctx context.Context) (time.Duration, error) {
	var seconds float64
	_, err := m.db.One(ctx, `
		SELECT coalesce(extract(epoch FROM clock_timestamp() - min(xact_start)), 0) FROM pg_stat_activity
		WHERE datname = current_database() AND pid = ANY(ARRAY(SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND classid = $1))`,
		[]any{lockClass}, &seconds)
	return time.Duration(seconds * float64(time.Second)), err
}
