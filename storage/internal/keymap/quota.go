package keymap

// Amount is what a quota counts: every stored version, and the bytes of unfinished uploads.
type Amount struct{ Bytes, Objects int64 }

func (a Amount) plus(more Amount) Amount {
	return Amount{Bytes: a.Bytes + more.Bytes, Objects: a.Objects + more.Objects}
}

// Quota is the most that a bucket may hold. Zero is no limit.
type Quota struct {
	Bytes   int64 `json:"bytes,omitempty"`
	Objects int64 `json:"objects,omitempty"`
	// ByAdmin quotas bind the owner, who cannot change them.
	ByAdmin bool `json:"by_admin,omitempty"`
}

// Limits reports whether there is a quota at all.
func (q Quota) Limits() bool { return q.Bytes > 0 || q.Objects > 0 }

// Charged is how much of a quota is in use.
func (u Usage) Charged() Amount {
	return Amount{Bytes: u.StoredBytes + u.UploadBytes, Objects: u.Versions}
}

// Admits reports whether more fits in the quota on top of what is used. A change that adds nothing always fits.
func (q Quota) Admits(used, more Amount) bool {
	return (q.Bytes == 0 || more.Bytes <= 0 || used.Bytes+more.Bytes <= q.Bytes) &&
		(q.Objects == 0 || more.Objects <= 0 || used.Objects+more.Objects <= q.Objects)
}

// Charge takes room in a bucket's quota, and reports whether there was enough. It counts
// what the batch's earlier ops have taken, and what this op has taken so far.
func (t *Turn) Charge(name string, more Amount) bool {
	bucket := t.round.buckets[name]
	if !bucket.Quota.Limits() {
		return true
	}
	used := bucket.Usage.Charged().plus(t.round.charged[bucket.ID]).plus(t.charged[bucket.ID])
	if !bucket.Quota.Admits(used, more) {
		return false
	}
	if t.charged == nil {
		t.charged = map[int64]Amount{}
	}
	t.charged[bucket.ID] = t.charged[bucket.ID].plus(more)
	return true
}

// SoftDeletedExcess is by how many bytes a bucket's soft-deleted versions alone exceed its quota. A secondary has
// no excess, because its quota comes from the primary, which must not be able to make it erase anything.
func (b *BucketUsage) SoftDeletedExcess() int64 {
	if b.Quota.Bytes == 0 || b.IsSecondary() {
		return 0
	}
	return max(b.Usage.SoftDeletedBytes-b.Quota.Bytes, 0)
}

// SoftDeletedExcess is that of a bucket that the op named, as it was before the batch.
func (t *Turn) SoftDeletedExcess(name string) int64 { return t.round.buckets[name].SoftDeletedExcess() }
