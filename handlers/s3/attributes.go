package s3

import (
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/paging"
)

func (c *call) stat() (*storage.Object, error) {
	ref, err := c.ref()
	if err != nil {
		return nil, err
	}
	return c.store.Stat(c.ctx(), c.actor, ref)
}

func (c *call) getAttributes() error {
	object, err := c.stat()
	if err != nil {
		return err
	}
	x := newDocument("GetObjectAttributesResponse")
	names := strings.Split(strings.ReplaceAll(c.list("X-Amz-Object-Attributes"), " ", ""), ",")
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		if err := c.writeAttribute(x, name, object); err != nil {
			return err
		}
	}
	if proceed, err := c.checkRead(object); !proceed {
		return err
	}
	// With an ETag header, minio-go takes the reply for that of a server that ignored ?attributes.
	delete(c.w.Header(), "ETag")
	return c.reply(x)
}

func (c *call) writeAttribute(x *document, name string, object *storage.Object) error {
	switch name {
	case "ETag":
		x.text(name, object.ETag)
	case "Checksum":
		x.element(name, func() {
			x.checksum(object.Sum().Bare())
			x.text("ChecksumType", checksumType(object.Sum().Composite()))
		})
	case "StorageClass":
		x.storageClass(object.Metadata.StorageClass)
	case "ObjectSize":
		x.number(name, object.Size)
	case "ObjectParts":
		return c.writeObjectParts(x, object)
	default:
		return s3err.InvalidArgument.New("x-amz-object-attributes must list ETag, Checksum, ObjectParts, StorageClass or ObjectSize.")
	}
	return nil
}

func (c *call) writeObjectParts(x *document, object *storage.Object) error {
	limit, err := count("x-amz-max-parts", c.header("X-Amz-Max-Parts"), paging.Max)
	if err != nil {
		return err
	}
	after, err := count("x-amz-part-number-marker", c.header("X-Amz-Part-Number-Marker"), 0)
	if err != nil {
		return err
	}
	assembly, err := c.store.Assembly(c.ctx(), object)
	if err != nil || len(assembly.Parts) == 0 {
		return err
	}
	x.element("ObjectParts", func() {
		x.number("PartsCount", int64(len(assembly.Parts)))
		rest := slices.DeleteFunc(assembly.Parts, func(p storage.Part) bool { return p.Number <= after })
		x.parts(rest, after, min(limit, paging.Max))
	})
	return nil
}
