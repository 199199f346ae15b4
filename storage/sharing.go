package storage

import (
	"context"
	"maps"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// Sharing says how a file or a folder is shared apart from its bucket, or how any of a bucket's files are.
type Sharing struct {
	Public, People, Links bool
	// VersionOnly is true if a grant or a link is for a file's latest version alone, and will not open the next one.
	VersionOnly bool
}

// Sharing describes some of a bucket's files and folders, by key, and leaves out those that are not shared.
// Anyone who may list them learns which are public. Other grants count for those who may read them, and other
// people's links for those who manage the bucket.
func (s *Store) Sharing(ctx context.Context, actor access.Actor, bucket *Bucket, keys []string) (map[string]Sharing, error) {
	if err := valid.Text(keys...); err != nil {
		return nil, err
	}
	keys = slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return permit.OnKey(actor, access.ListBucket, bucket, key) != nil })
	if len(keys) == 0 {
		return nil, nil
	}
	found, err := s.keymap.SharingOfKeys(ctx, bucket.ID, keys, linkMakerSeenBy(actor, bucket))
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	described := map[string]Sharing{}
	for _, key := range found {
		if sharing := describeSharing(actor, bucket, key); sharing != (Sharing{}) {
			described[key.Name] = sharing
		}
	}
	return described, nil
}

func describeSharing(actor access.Actor, bucket *Bucket, key keymap.KeySharing) Sharing {
	version := &key.Version
	sharing := Sharing{Links: key.Links, VersionOnly: key.VersionLinks}
	sharing.Public = IsPublic(bucket, version) && !IsPublic(bucket, nil)
	own := version.ACL.Beyond(version.Owner, bucket.Owner)
	mayKnow := May(actor, access.GetObjectACL, bucket, version) || May(actor, access.Manage, bucket, nil)
	if mayKnow {
		sharing.People = len(own.Private())+len(version.FileACL.Private()) > 0
	}
	// Whoever can replace the version should hear that someone will be left with the old one.
	if mayKnow || May(actor, access.PutObject, bucket, nil) {
		isLeftBehind := func(grant access.Grant) bool { return !version.FileACL.LetsRead(grant.Grantee) }
		sharing.VersionOnly = sharing.VersionOnly || slices.ContainsFunc(own, isLeftBehind)
	}
	return sharing
}

// SharingOfBuckets says, by name, whether any files are shared by themselves in those of some buckets that the actor manages.
func (s *Store) SharingOfBuckets(ctx context.Context, actor access.Actor, buckets ...BucketUsage) (map[string]Sharing, error) {
	names := map[int64]string{}
	for _, bucket := range buckets {
		if May(actor, access.Manage, &bucket.Bucket, nil) {
			names[bucket.ID] = bucket.Name
		}
	}
	if len(names) == 0 {
		return nil, nil
	}
	found, err := s.keymap.SharingOfBuckets(ctx, slices.Collect(maps.Keys(names)))
	described := map[string]Sharing{}
	for _, bucket := range found {
		described[names[bucket.Bucket]] = Sharing{Public: bucket.Public, People: bucket.People, Links: bucket.Links}
	}
	return described, s.core.Explain(ctx, err)
}

// SharedFile is a version that has grants of its own, or a file that has a file share.
type SharedFile = keymap.SharedFile

// SharedIn lists a bucket's versions and files that have grants, deleted ones too, for someone who manages it.
func (s *Store) SharedIn(ctx context.Context, actor access.Actor, bucketName, after string, limit int) (paging.Page[SharedFile], error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, bucketName)
	if err != nil {
		return paging.Page[SharedFile]{}, err
	}
	return s.listShared(ctx, after, limit, func(from keymap.SharedPosition, limit int) ([]SharedFile, error) {
		return s.keymap.SharedIn(ctx, bucket.ID, from, limit)
	})
}

// maxSharedVersions is how many of a file's versions SharedVersions looks at.
const maxSharedVersions = 20

// SharedVersions returns the oldest of a file's versions that have grants of their own, if the actor may read those.
// It reports whether there are more.
func (s *Store) SharedVersions(ctx context.Context, actor access.Actor, bucket *Bucket, key string) (versions []Version, more bool, err error) {
	from := keymap.SharedPosition{Bucket: bucket.Name, Position: keymap.Position{Key: key}}
	files, err := s.keymap.SharedIn(ctx, bucket.ID, from, maxSharedVersions+1)
	for i, file := range files {
		if file.Version.Key != key || file.AlwaysLatest || !May(actor, access.GetObjectVersionACL, bucket, &file.Version) {
			continue
		}
		if i == maxSharedVersions {
			return versions, true, nil
		}
		versions = append(versions, file.Version)
	}
	return versions, false, s.core.Explain(ctx, err)
}

// SharedWith lists the versions and files that the actor can open by a grant of their own, in the buckets that are not
// in the actor's list. What is only public is in nobody's list. A page may be short, and still have a next one.
func (s *Store) SharedWith(ctx context.Context, actor access.Actor, after string, limit int) (paging.Page[SharedFile], error) {
	if actor.UserID == "" {
		return paging.Page[SharedFile]{}, errs.AccessDenied
	}
	page, err := s.listShared(ctx, after, limit, func(from keymap.SharedPosition, limit int) ([]SharedFile, error) {
		return s.keymap.SharedWith(ctx, actor, from, limit)
	})
	page.Items = slices.DeleteFunc(page.Items, func(file SharedFile) bool {
		return !May(actor, access.GetObject, &file.Bucket, &file.Version)
	})
	return page, err
}

// listShared reads one page. Its cursor is a bucket's name, a position and a key, with slashes between them.
func (s *Store) listShared(ctx context.Context, after string, limit int,
	read func(from keymap.SharedPosition, limit int) ([]SharedFile, error),
) (paging.Page[SharedFile], error) {
	var from keymap.SharedPosition
	if after != "" {
		var position string
		var err error
		from.Bucket, position, _ = strings.Cut(after, "/")
		position, from.Key, _ = strings.Cut(position, "/")
		from.Seq, err = history.ParseSeq(position)
		if err != nil || !valid.IsText(after) {
			return paging.Page[SharedFile]{}, errs.Invalid("the cursor is not valid")
		}
	}
	limit = paging.Size(limit)
	files, err := read(from, limit+1)
	return paging.Cut(files, limit, func(file SharedFile) string {
		place := file.Place()
		return place.Bucket + "/" + place.Seq.String() + "/" + place.Key
	}), s.core.Explain(ctx, err)
}
