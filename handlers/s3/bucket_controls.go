package s3

import (
	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
)

func (c *call) getOwnership() error {
	bucket, err := c.bucketFor(access.GetBucketOwnershipControls)
	if err != nil {
		return err
	}
	if bucket.Ownership == "" {
		return s3err.NoSuchOwnershipControls.New("The bucket has no ownership controls.")
	}
	x := newDocument("OwnershipControls")
	x.element("Rule", func() { x.text("ObjectOwnership", bucket.Ownership) })
	return c.reply(x)
}

func (c *call) putOwnership() error {
	var controls struct {
		Rules []string `xml:"Rule>ObjectOwnership"`
	}
	if err := c.readXML(maxSettingsXML, &controls); err != nil {
		return err
	}
	if len(controls.Rules) != 1 {
		return s3err.MalformedXML.New("Ownership controls have exactly one Rule.")
	}
	if controls.Rules[0] != storage.ObjectWriter {
		return s3err.NotImplemented.New("Cairn implements only the object ownership %s.", storage.ObjectWriter)
	}
	return c.store.SetOwnership(c.ctx(), c.actor, c.bucket, controls.Rules[0])
}

func (c *call) deleteOwnership() error {
	return c.noContent(c.store.SetOwnership(c.ctx(), c.actor, c.bucket, ""))
}

func (c *call) getPublicAccessBlock() error {
	bucket, err := c.bucketFor(access.GetBucketPublicAccessBlock)
	if err != nil {
		return err
	}
	if bucket.PublicAccessBlock == nil {
		return s3err.NoSuchPublicAccessBlockConfiguration.New("The bucket has no public access block.")
	}
	x := newDocument("PublicAccessBlockConfiguration")
	for _, name := range []string{"BlockPublicAcls", "IgnorePublicAcls", "BlockPublicPolicy", "RestrictPublicBuckets"} {
		x.flag(name, false)
	}
	return c.reply(x)
}

func (c *call) putPublicAccessBlock() error {
	var block struct {
		Switches []bool `xml:",any"`
	}
	if err := c.readXML(maxSettingsXML, &block); err != nil {
		return err
	}
	for _, on := range block.Switches {
		if on {
			return s3err.NotImplemented.New("Cairn cannot block public access. It takes only a block whose switches are all false.")
		}
	}
	return c.store.SetPublicAccessBlock(c.ctx(), c.actor, c.bucket, &storage.PublicAccessBlock{})
}

func (c *call) deletePublicAccessBlock() error {
	return c.noContent(c.store.SetPublicAccessBlock(c.ctx(), c.actor, c.bucket, nil))
}
