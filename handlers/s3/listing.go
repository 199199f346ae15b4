package s3

import (
	"net/url"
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
