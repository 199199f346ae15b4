package web

import (
	"context"
	"net/url"
	"path"
)

// BucketURL returns the address of one of a bucket's routes. The query is given
// as pairs of name and value; a pair with an empty value is left out.
func BucketURL(bucket, route string, query ...string) string {
	return withQuery(url.URL{Path: "/buckets/" + bucket + "/" + route}, query...)
}

// FilesURL returns the address of a folder's listing.
func FilesURL(bucket, folder string) string { return BucketURL(bucket, "files", "prefix", folder) }

// ObjectURL returns the address of a key's page; version may be empty.
func ObjectURL(bucket, key, version string) string { return versionURL(bucket, "object", key, version) }

func versionURL(bucket, route, key, version string) string {
	return BucketURL(bucket, route, "key", key, "version", version)
}

// UserURL returns the address of an admin's page about a user, or of one of its actions.
func UserURL(id, action string) string { return path.Join("/admin/users", id, action) }

// GroupURL is UserURL for a group.
func GroupURL(id, action string, query ...string) string {
	return withQuery(url.URL{Path: path.Join("/admin/groups", id, action)}, query...)
}

// hereWith returns the page's own address with some of its query changed.
func hereWith(ctx context.Context, query ...string) string {
	return withQuery(*frameOf(ctx).Here, query...)
}

func withQuery(address url.URL, pairs ...string) string {
	query := address.Query()
	for i := 0; i+1 < len(pairs); i += 2 {
		query.Del(pairs[i])
		if pairs[i+1] != "" {
			query.Set(pairs[i], pairs[i+1])
		}
	}
	address.RawQuery = query.Encode()
	return address.RequestURI()
}
