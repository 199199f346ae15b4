package s3

import (
	"encoding/xml"
	"maps"
	"slices"

	"cairn/handlers/s3/auth"
	"cairn/handlers/s3/s3err"
	"cairn/storage/access"
)

type tag struct{ Key, Value string }

// decodeTags reads a Tagging document. An empty one removes all tags, so some other document must not pass for that.
func decodeTags(body []byte) (map[string]string, error) {
	var tagging struct {
		XMLName xml.Name
		Tags    []tag `xml:"TagSet>Tag"`
	}
	if err := decodeXML(body, &tagging); err != nil {
		return nil, err
	}
	if len(tagging.Tags) == 0 && tagging.XMLName.Local != "Tagging" {
		return nil, s3err.MalformedXML.New("The body must be a Tagging element that holds a TagSet.")
	}
	return tagMap(tagging.Tags)
}

func tagMap(tags []tag) (map[string]string, error) {
	byName := make(map[string]string, len(tags))
	for _, t := range tags {
		if _, twice := byName[t.Key]; twice {
			return nil, s3err.InvalidTag.New("The tag %q is given twice.", t.Key)
		}
		byName[t.Key] = t.Value
	}
	return byName, nil
}

// parseTagQuery reads the x-amz-tagging header.
func parseTagQuery(text string) (map[string]string, error) {
	query, err := auth.Query(text)
	if err != nil {
		return nil, s3err.InvalidArgument.New("x-amz-tagging must be encoded like the query of a URL.")
	}
	tags := make(map[string]string, len(query))
	for name, values := range query {
		if len(values) > 1 {
			return nil, s3err.InvalidArgument.New("x-amz-tagging gives the tag %q twice.", name)
		}
		tags[name] = values[0]
	}
	return tags, nil
}

// parseTagDocument reads a form's tagging field.
func parseTagDocument(text string) (map[string]string, error) {
	if text == "" {
		return nil, nil
	}
	return decodeTags([]byte(text))
}

func (c *call) readTags() (map[string]string, error) {
	body, err := c.readDocument(maxSettingsXML)
	if err != nil {
		return nil, err
	}
	return decodeTags(body)
}

func (x *document) tags(tags map[string]string) {
	for _, name := range slices.Sorted(maps.Keys(tags)) {
		x.element("Tag", func() {
			x.text("Key", name)
			x.text("Value", tags[name])
		})
	}
}

func (c *call) replyWithTags(tags map[string]string) error {
	x := newDocument("Tagging")
	x.element("TagSet", func() { x.tags(tags) })
	return c.reply(x)
}

func (c *call) getObjectTags() error {
	ref, err := c.ref()
	if err != nil {
		return err
	}
	object, err := c.store.VersionTags(c.ctx(), c.actor, ref)
	if err != nil {
		return err
	}
	c.setVersion("x-amz-version-id", object.Entry, object.Bucket.Versioning)
	return c.replyWithTags(object.Tags)
}

func (c *call) putObjectTags() error {
	tags, err := c.readTags()
	if err != nil {
		return err
	}
	ref, err := c.ref()
	if err != nil {
		return err
	}
	amended, err := c.store.SetTags(c.ctx(), c.actor, ref, tags)
	if err != nil {
		return err
	}
	c.setVersion("x-amz-version-id", amended.Entry, amended.Versioning)
	return nil
}

func (c *call) deleteObjectTags() error {
	ref, err := c.ref()
	if err != nil {
		return err
	}
	amended, err := c.store.DeleteTags(c.ctx(), c.actor, ref)
	if err != nil {
		return err
	}
	c.setVersion("x-amz-version-id", amended.Entry, amended.Versioning)
	return c.noContent(nil)
}

func (c *call) getBucketTags() error {
	bucket, err := c.bucketFor(access.GetBucketTagging)
	if err != nil {
		return err
	}
	if len(bucket.Tags) == 0 {
		return s3err.NoSuchTagSet.New("The bucket has no tags.")
	}
	return c.replyWithTags(bucket.Tags)
}

func (c *call) putBucketTags() error {
	tags, err := c.readTags()
	if err != nil {
		return err
	}
	return c.noContent(c.store.SetBucketTags(c.ctx(), c.actor, c.bucket, tags))
}

func (c *call) deleteBucketTags() error {
	return c.noContent(c.store.SetBucketTags(c.ctx(), c.actor, c.bucket, nil))
}
