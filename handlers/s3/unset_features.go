package s3

import (
	"encoding/xml"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage/access"
)

// Clients ask about every feature of a bucket, whether or not they use it. For a feature that Cairn
// lacks, they get what Amazon answers when it is not set. They may also remove it or switch it off,
// which changes nothing. Only a request to switch it on is refused.

func unsetFeatureOperations() []operation {
	bucket := func(name, method, subresource string, handle func(*call) error) operation {
		return operation{name: name, method: method, level: onBucket, subresource: subresource, handle: handle}
	}
	rows := []operation{
		bucket("GetBucketPolicy", get, "policy", notFound(s3err.NoSuchBucketPolicy, "policy")),
		bucket("GetBucketPolicyStatus", get, "policyStatus", notFound(s3err.NoSuchBucketPolicy, "policy")),
		bucket("GetBucketEncryption", get, "encryption", notFound(s3err.NoSuchEncryptionConfiguration, "default encryption")),
		bucket("GetObjectLockConfiguration", get, "object-lock", notFound(s3err.NoSuchObjectLockConfiguration, "object lock")),
		bucket("GetBucketWebsite", get, "website", notFound(s3err.NoSuchWebsiteConfiguration, "website")),
		bucket("GetBucketReplication", get, "replication", notFound(s3err.NoSuchReplicationConfiguration, "S3 replication rules")),
		bucket("GetBucketMetadataConfiguration", get, "metadataConfiguration", notFound(s3err.NoSuchMetadataConfiguration, "metadata tables")),
		bucket("GetBucketMetadataTableConfiguration", get, "metadataTable", notFound(s3err.NoSuchMetadataTableConfiguration, "metadata tables")),

		bucket("DeleteBucketPolicy", remove, "policy", (*call).deleteUnset),
		bucket("DeleteBucketEncryption", remove, "encryption", (*call).deleteUnset),
		bucket("DeleteBucketWebsite", remove, "website", (*call).deleteUnset),
		bucket("DeleteBucketMetadataConfiguration", remove, "metadataConfiguration", (*call).deleteUnset),
		bucket("DeleteBucketMetadataTableConfiguration", remove, "metadataTable", (*call).deleteUnset),
		bucket("DeleteBucketReplication", remove, "replication", (*call).deleteReplication),

		{name: "GetObjectRetention", method: get, level: onObject, subresource: "retention", parameters: versioned, handle: (*call).getObjectLock},
		{name: "GetObjectLegalHold", method: get, level: onObject, subresource: "legal-hold", parameters: versioned, handle: (*call).getObjectLock},
		{name: "GetObjectAnnotation", method: get, level: onObject, subresource: "annotation", selector: "annotationName", parameters: versioned, handle: (*call).getAnnotation},
		{name: "ListObjectAnnotations", method: get, level: onObject, subresource: "annotation", parameters: versioned, handle: (*call).listAnnotations},
	}
	for _, setting := range fixedSettings {
		rows = append(rows,
			bucket("Get"+setting.name, get, setting.subresource, setting.get),
			bucket("Put"+setting.name, put, setting.subresource, setting.put))
	}
	for _, list := range emptyLists {
		one := bucket("Get"+list.name, get, list.subresource, notFound(s3err.NoSuchConfiguration, "such configuration"))
		one.selector = "id"
		rows = append(rows, one, bucket("List"+list.name+"s", get, list.subresource, list.get))
	}
	return rows
}

// notFound answers a read of a setting whose absence is an error in S3.
func notFound(code s3err.Code, setting string) func(*call) error {
	return func(c *call) error {
		if _, err := c.bucketFor(access.Manage); err != nil {
			return err
		}
		return code.New("The bucket has no %s.", setting)
	}
}

func (c *call) deleteUnset() error {
	_, err := c.bucketFor(access.Configure)
	return c.noContent(err)
}

// deleteReplication does not let a client believe that it has ended a link to another site.
func (c *call) deleteReplication() error {
	bucket, err := c.bucketFor(access.Configure)
	if err != nil {
		return err
	}
	if bucket.Replication != nil {
		return s3err.NotImplemented.New("The bucket is linked to other sites. An admin can remove the links in the console, or with cairn replica.")
	}
	return c.noContent(nil)
}

// A fixedSetting is one that every bucket has at Amazon. In Cairn it always has its default.
type fixedSetting struct {
	name, subresource string
	// root is the document's root element, and element the only one that it may hold.
	root, element string
	// value is the default. If unsetIsEmpty, a read leaves it out.
	value        string
	unsetIsEmpty bool
}

var fixedSettings = []fixedSetting{
	{name: "BucketLogging", subresource: "logging", root: "BucketLoggingStatus", unsetIsEmpty: true},
	{name: "BucketNotificationConfiguration", subresource: "notification", root: "NotificationConfiguration", unsetIsEmpty: true},
	{name: "BucketAccelerateConfiguration", subresource: "accelerate", root: "AccelerateConfiguration", element: "Status", value: "Suspended", unsetIsEmpty: true},
	{name: "BucketRequestPayment", subresource: "requestPayment", root: "RequestPaymentConfiguration", element: "Payer", value: "BucketOwner"},
	{name: "BucketAbac", subresource: "abac", root: "AbacStatus", element: "Status", value: "Disabled"},
	{name: "BucketDefaultStorageClass", subresource: "default-storage-class", root: "DefaultStorageClassConfiguration", element: "DefaultStorageClass", value: standardClass},
}

func (s fixedSetting) get(c *call) error {
	if _, err := c.bucketFor(access.Manage); err != nil {
		return err
	}
	x := newDocument(s.root)
	if !s.unsetIsEmpty {
		x.text(s.element, s.value)
	}
	return c.reply(x)
}

func (s fixedSetting) put(c *call) error {
	if _, err := c.bucketFor(access.Configure); err != nil {
		return err
	}
	var requested struct {
		Elements []struct {
			XMLName xml.Name
			Value   string `xml:",chardata"`
		} `xml:",any"`
	}
	if err := c.readXML(maxSettingsXML, &requested); err != nil {
		return err
	}
	for _, element := range requested.Elements {
		if element.XMLName.Local != s.element || strings.TrimSpace(element.Value) != s.value {
			return s3err.NotImplemented.New("Cairn does not implement what the element %s asks for.", element.XMLName.Local)
		}
	}
	return nil
}

// An emptyList is a kind of configuration of which a bucket at Amazon can have several, each with an id.
type emptyList struct{ name, subresource, root string }

var emptyLists = []emptyList{
	{"BucketAnalyticsConfiguration", "analytics", "ListBucketAnalyticsConfigurationResult"},
	{"BucketIntelligentTieringConfiguration", "intelligent-tiering", "ListBucketIntelligentTieringConfigurationsOutput"},
	{"BucketInventoryConfiguration", "inventory", "ListInventoryConfigurationsResult"},
	{"BucketMetricsConfiguration", "metrics", "ListMetricsConfigurationsResult"},
}

func (l emptyList) get(c *call) error {
	if _, err := c.bucketFor(access.Manage); err != nil {
		return err
	}
	x := newDocument(l.root)
	x.flag("IsTruncated", false)
	return c.reply(x)
}

func (c *call) getObjectLock() error {
	if _, err := c.stat(); err != nil {
		return err
	}
	// Clients recognise this answer by its text.
	return s3err.InvalidRequest.New("Bucket is missing Object Lock Configuration")
}

func (c *call) getAnnotation() error {
	if _, err := c.stat(); err != nil {
		return err
	}
	return s3err.NoSuchAnnotation.New("The object has no annotations.")
}

func (c *call) listAnnotations() error {
	object, err := c.stat()
	if err != nil {
		return err
	}
	c.setVersion("x-amz-object-version-id", object.Entry, object.Bucket.Versioning)
	x := newDocument("ListObjectAnnotationsOutput")
	x.text("Bucket", c.bucket)
	x.optional("Key", readable(c.key))
	x.number("AnnotationCount", 0)
	return c.reply(x)
}
