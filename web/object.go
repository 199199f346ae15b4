package web

import (
	"context"
	"slices"
	"strings"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/paging"
)

// Object is a key's page.
type Object struct {
	Bucket storage.BucketUsage
	Key    string
	// View is that of the list which the page was opened from.
	View       View
	Neighbours Neighbours
	// Sharing is that of the current version.
	Sharing storage.Sharing
	// Current identifies the key's current version. It is zero while the key is deleted.
	Current history.Seq
	// Shown is nil if there is no content to show.
	Shown *storage.Version
	// Refusal says why the viewer cannot open the version that they asked for.
	Refusal  string
	Preview  Preview
	Timeline paging.Page[storage.Moment]
	// Departure is set if the key has no file because that was moved or renamed.
	Departure *storage.Departure
	// MadeFrom lists the sources of Shown, if it is a composite.
	MadeFrom []storage.Component
	// Sites tells where else Shown is.
	Sites []storage.Presence
}

// ContentBelow returns the first content version after the timeline's moment i, or nil.
func (o Object) ContentBelow(i int) *storage.Version {
	for _, moment := range o.Timeline.Items[i+1:] {
		if moment.Kind == storage.MomentWritten {
			return moment.Version
		}
	}
	return nil
}

// NewestSoftDeleted returns the first version on this page of the timeline that can be brought back, or nil.
func (o Object) NewestSoftDeleted() *storage.Version {
	for _, moment := range o.Timeline.Items {
		if moment.Former == nil && isSoftDeleted(moment.Version) {
			return moment.Version
		}
	}
	return nil
}

// hasErased reports whether this page of the timeline records a version that is gone for good.
func (o Object) hasErased() bool {
	return slices.ContainsFunc(o.Timeline.Items, func(m storage.Moment) bool {
		return m.Kind == storage.MomentRemoved && !isSoftDeleted(m.Version)
	})
}

// comesBackOlder reports whether the soft-deleted version that is shown would come back below the current one.
func (o Object) comesBackOlder() bool { return !o.Shown.Null && o.Current.After(o.Shown.Seq) }

// hasSeveralVersions reports whether this page of the timeline has something to compose.
func (o Object) hasSeveralVersions() bool {
	first := slices.IndexFunc(o.Timeline.Items, func(m storage.Moment) bool { return m.Kind == storage.MomentWritten })
	return o.ContentBelow(first) != nil
}

func same(a, b *storage.Version) bool { return a != nil && b != nil && a.Seq == b.Seq }

func (o Object) isCurrent(version *storage.Version) bool {
	return version != nil && version.Seq == o.Current
}

func (o Object) showsCurrent() bool { return o.isCurrent(o.Shown) }

func (o Object) editable(ctx context.Context) bool {
	return o.showsCurrent() && may(ctx, access.ListBucket, o.Bucket) && may(ctx, access.PutObject, o.Bucket)
}

// badges says how the version that is shown is shared.
func (o Object) badges() storage.Sharing {
	var badges storage.Sharing
	if o.showsCurrent() {
		badges = o.Sharing
	}
	badges.Public = badges.Public || isPublic(&o.Bucket.Bucket, o.Shown)
	return badges
}

func (o Object) shareURL() string {
	if o.showsCurrent() {
		return ShareURL(o.Bucket.Name, o.Key)
	}
	return VersionAccessURL(o.Bucket.Name, o.Shown)
}

func (o Object) folderURL(folder string) string {
	return BucketURL(o.Bucket.Name, "files", o.View.Query("prefix", folder)...)
}

func (o Object) page(version string) string { return o.link("object", version) }

func (o Object) link(route, version string) string {
	return versionURL(o.Bucket.Name, route, o.Key, version)
}

// compareURL returns the address that compares the timeline's version i with the version shown, or with its
// predecessor if it is the one shown. It is empty if they cannot be compared.
func (o Object) compareURL(ctx context.Context, i int) string {
	from, to := o.Timeline.Items[i].Version, o.Shown
	if same(from, to) {
		from = o.ContentBelow(i)
	}
	canCompare := o.Preview.Kind == TextPreview || o.Preview.IsPicture()
	if from == nil || !canCompare || !mayOn(ctx, access.GetObject, o.Bucket, from) {
		return ""
	}
	if from.Seq.After(to.Seq) {
		from, to = to, from
	}
	return BucketURL(o.Bucket.Name, "compare", "key", o.Key, "from", VersionName(from), "to", VersionName(to))
}

// etagLabel is "MD5" unless the content was made from parts.
func etagLabel(etag string) string {
	if strings.Contains(etag, "-") {
		return "ETag"
	}
	return "MD5"
}
