package s3

import (
	"encoding/base64"
	"net/url"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/paging"
)

// lister holds what the four kinds of listing share.
type lister struct {
	*document
	people  people
	query   storage.ListQuery
	encoded bool
	// limit may be 0, which the store would read as a full page.
	limit   int
	folders []string
}

func (c *call) newLister(root, limitName, after string) (*lister, error) {
	limit, err := count(limitName, c.query.Get(limitName), paging.Max)
	encoding := c.query.Get("encoding-type")
	if encoding != "" && encoding != "url" {
		err = s3err.InvalidArgument.New("encoding-type can only be url.")
	}
	l := &lister{document: newDocument(root), people: c.people(), encoded: encoding != "", limit: min(limit, paging.Max)}
	l.query = storage.ListQuery{
		Bucket: c.bucket, Prefix: c.query.Get("prefix"), Delimiter: c.query.Get("delimiter"), After: after, Limit: max(l.limit, 1),
	}
	return l, err
}

// within empties a page that was asked to hold nothing.
func within[T any](l *lister, page paging.Page[T]) paging.Page[T] {
	if l.limit == 0 {
		return paging.Page[T]{}
	}
	return page
}

// A space becomes %20 and a plus %2B, which path and form decoders read alike.
var keyEscapes = strings.NewReplacer("+", "%20", "%2F", "/")

// key writes an element whose value is a key or part of one, in the encoding that the request asked for.
func (l *lister) key(name, value string) {
	if l.encoded {
		value = keyEscapes.Replace(url.QueryEscape(value))
	}
	l.text(name, value)
}

func (l *lister) optionalKey(name, value string) {
	if value != "" {
		l.key(name, value)
	}
}

func (l *lister) heading(bucketName, limitName, next string) {
	l.text(bucketName, l.query.Bucket)
	l.optionalKey("Delimiter", l.query.Delimiter)
	l.number(limitName, int64(l.limit))
	l.flag("IsTruncated", next != "")
	if l.encoded {
		l.text("EncodingType", "url")
	}
}

// finish writes the folders, which S3 puts after the keys.
func (l *lister) finish() *document {
	for _, folder := range l.folders {
		l.element("CommonPrefixes", func() { l.key("Prefix", folder) })
	}
	return l.document
}

func (c *call) listPage(after string) (*lister, paging.Page[storage.Item], error) {
	l, err := c.newLister("ListBucketResult", "max-keys", after)
	if err != nil {
		return nil, paging.Page[storage.Item]{}, err
	}
	l.query.WithLabels = true
	page, err := c.store.List(c.ctx(), c.actor, l.query)
	page = within(l, page)
	l.heading("Name", "MaxKeys", page.Next)
	return l, page, err
}

func (c *call) listObjects() error {
	l, page, err := c.listPage(c.query.Get("marker"))
	if err != nil {
		return err
	}
	l.prefixOfVersion1()
	l.key("Marker", l.query.After)
	l.optionalKey("NextMarker", page.Next)
	l.contents(page.Items, true)
	return c.reply(l.finish())
}

// decoderProof hides the two characters that a URL decoder would change.
var decoderProof = strings.NewReplacer("%", "%25", "+", "%2B")

// prefixOfVersion1 writes the Prefix of a version 1 listing, and encodes as little as it can. The Java SDK decodes
// this element and sends it back for the next page, while boto3 hands it to its caller as it is.
func (l *lister) prefixOfVersion1() {
	switch prefix := l.query.Prefix; {
	case !l.encoded, readable(prefix) != prefix:
		l.key("Prefix", prefix)
	default:
		l.text("Prefix", decoderProof.Replace(prefix))
	}
}

func (c *call) listObjectsV2() error {
	if c.query.Get("list-type") != "2" {
		return s3err.InvalidArgument.New("list-type can only be 2.")
	}
	after, err := c.continuation(c.query.Get("start-after"))
	if err != nil {
		return err
	}
	l, page, err := c.listPage(after)
	if err != nil {
		return err
	}
	l.key("Prefix", l.query.Prefix)
	l.optionalKey("StartAfter", c.query.Get("start-after"))
	if c.query.Has("continuation-token") {
		l.text("ContinuationToken", c.query.Get("continuation-token"))
	}
	l.optional("NextContinuationToken", tokenFor(page.Next))
	l.number("KeyCount", int64(len(page.Items)))
	l.contents(page.Items, strings.EqualFold(c.query.Get("fetch-owner"), "true"))
	return c.reply(l.finish())
}

func tokenFor(cursor string) string { return base64.RawURLEncoding.EncodeToString([]byte(cursor)) }

// continuation returns the cursor in the request's token, or else start.
func (c *call) continuation(start string) (string, error) {
	token := c.query.Get("continuation-token")
	if token == "" {
		return start, nil
	}
	cursor, err := base64.RawURLEncoding.DecodeString(token)
	if err != nil {
		return "", s3err.InvalidArgument.New("The continuation token is not one that Cairn gave out.")
	}
	return string(cursor), nil
}

// bytesPerItem is about what a listing says of a short key. Making room for it once saves copying the reply as it grows.
const bytesPerItem = 320

func (l *lister) contents(items []storage.Item, withOwner bool) {
	l.body = slices.Grow(l.body, len(items)*bytesPerItem)
	for _, item := range items {
		if item.Folder {
			l.folders = append(l.folders, item.Key)
			continue
		}
		l.element("Contents", func() {
			l.key("Key", item.Key)
			l.lastModified(item.Seq.Time())
			l.content(item.ETag, item.Size, item.Labels)
			if withOwner {
				l.people.write(l.document, "Owner", item.Owner)
			}
		})
	}
}

func (l *lister) content(etag string, size int64, labels storage.Labels) {
	l.etag(etag)
	l.text("ChecksumAlgorithm", string(labels.Algorithm))
	l.text("ChecksumType", checksumType(labels.Composite))
	l.number("Size", size)
	l.storageClass(labels.StorageClass)
}

func (c *call) listVersions() error {
	l, err := c.newLister("ListVersionsResult", "max-keys", c.query.Get("key-marker"))
	if err != nil {
		return err
	}
	page, err := c.store.ListVersions(c.ctx(), c.actor, l.query, c.query.Get("version-id-marker"))
	if err != nil {
		return err
	}
	page.Page = within(l, page.Page)
	l.heading("Name", "MaxKeys", page.Next)
	l.key("Prefix", l.query.Prefix)
	l.key("KeyMarker", l.query.After)
	l.text("VersionIdMarker", c.query.Get("version-id-marker"))
	if page.Next != "" {
		l.key("NextKeyMarker", page.Next)
		l.optional("NextVersionIdMarker", page.NextVersion)
	}
	for _, entry := range page.Items {
		l.version(entry)
	}
	return c.reply(l.finish())
}

func (l *lister) version(entry storage.Listed) {
	if entry.Folder {
		l.folders = append(l.folders, entry.Key)
		return
	}
	name := "Version"
	if entry.Marker {
		name = "DeleteMarker"
	}
	l.element(name, func() {
		l.key("Key", entry.Key)
		l.text("VersionId", entry.VersionID())
		l.flag("IsLatest", entry.Latest)
		l.time("LastModified", entry.Seq.Time())
		if !entry.Marker {
			l.content(entry.ETag, entry.Size, entry.Labels)
		}
		l.people.write(l.document, "Owner", entry.Owner)
	})
}
