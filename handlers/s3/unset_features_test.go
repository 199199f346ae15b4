package s3_test

import (
	"strings"
	"testing"

	"cairn/storage/storagetest/must"

	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
)

// unsetFeatures has Amazon's answer to each request about a feature that is not in use, and who may ask.
var unsetFeatures = []struct{ operation, request, body, outcome, allowed string }{
	{"GetBucketPolicy", "GET /bucket?policy", "", "404 NoSuchBucketPolicy", auditors},
	{"GetBucketPolicyStatus", "GET /bucket?policyStatus", "", "404 NoSuchBucketPolicy", auditors},
	{"GetBucketEncryption", "GET /bucket?encryption", "", "404 ServerSideEncryptionConfigurationNotFoundError", auditors},
	{"GetObjectLockConfiguration", "GET /bucket?object-lock", "", "404 ObjectLockConfigurationNotFoundError", auditors},
	{"GetBucketWebsite", "GET /bucket?website", "", "404 NoSuchWebsiteConfiguration", auditors},
	{"GetBucketReplication", "GET /bucket?replication", "", "404 ReplicationConfigurationNotFoundError", auditors},
	{"GetBucketMetadataConfiguration", "GET /bucket?metadataConfiguration", "", "404 MetadataConfigurationNotFound", auditors},
	{"GetBucketMetadataTableConfiguration", "GET /bucket?metadataTable", "", "404 MetadataTableConfigurationNotFound", auditors},
	{"GetBucketAnalyticsConfiguration", "GET /bucket?analytics&id=a", "", "404 NoSuchConfiguration", auditors},
	{"GetBucketIntelligentTieringConfiguration", "GET /bucket?intelligent-tiering&id=a", "", "404 NoSuchConfiguration", auditors},
	{"GetBucketInventoryConfiguration", "GET /bucket?inventory&id=a", "", "404 NoSuchConfiguration", auditors},
	{"GetBucketMetricsConfiguration", "GET /bucket?metrics&id=a", "", "404 NoSuchConfiguration", auditors},
	{"ListBucketAnalyticsConfigurations", "GET /bucket?analytics", "", "200", auditors},
	{"ListBucketIntelligentTieringConfigurations", "GET /bucket?intelligent-tiering", "", "200", auditors},
	{"ListBucketInventoryConfigurations", "GET /bucket?inventory", "", "200", auditors},
	{"ListBucketMetricsConfigurations", "GET /bucket?metrics", "", "200", auditors},
	{"GetBucketLogging", "GET /bucket?logging", "", "200", auditors},
	{"GetBucketNotificationConfiguration", "GET /bucket?notification", "", "200", auditors},
	{"GetBucketAccelerateConfiguration", "GET /bucket?accelerate", "", "200", auditors},
	{"GetBucketRequestPayment", "GET /bucket?requestPayment", "", "200", auditors},
	{"GetBucketAbac", "GET /bucket?abac", "", "200", auditors},
	{"GetBucketDefaultStorageClass", "GET /bucket?default-storage-class", "", "200", auditors},

	{"GetObjectRetention", "GET /bucket/k?retention", "", "400 InvalidRequest", readers},
	{"GetObjectLegalHold", "GET /bucket/k?legal-hold", "", "400 InvalidRequest", readers},
	{"GetObjectAnnotation", "GET /bucket/k?annotation&annotationName=a", "", "404 NoSuchAnnotation", readers},
	{"ListObjectAnnotations", "GET /bucket/k?annotation", "", "200", readers},

	{"DeleteBucketPolicy", "DELETE /bucket?policy", "", "204", managers},
	{"DeleteBucketEncryption", "DELETE /bucket?encryption", "", "204", managers},
	{"DeleteBucketWebsite", "DELETE /bucket?website", "", "204", managers},
	{"DeleteBucketReplication", "DELETE /bucket?replication", "", "204", managers},
	{"DeleteBucketMetadataConfiguration", "DELETE /bucket?metadataConfiguration", "", "204", managers},
	{"DeleteBucketMetadataTableConfiguration", "DELETE /bucket?metadataTable", "", "204", managers},

	{"PutBucketLogging", "PUT /bucket?logging", "<BucketLoggingStatus/>", "200", managers},
	{"PutBucketNotificationConfiguration", "PUT /bucket?notification", "<NotificationConfiguration/>", "200", managers},
	{"PutBucketAccelerateConfiguration", "PUT /bucket?accelerate", "<AccelerateConfiguration><Status>Suspended</Status></AccelerateConfiguration>", "200", managers},
	{"PutBucketRequestPayment", "PUT /bucket?requestPayment", "<RequestPaymentConfiguration><Payer>BucketOwner</Payer></RequestPaymentConfiguration>", "200", managers},
	{"PutBucketAbac", "PUT /bucket?abac", "<AbacStatus><Status>Disabled</Status></AbacStatus>", "200", managers},
	{"PutBucketDefaultStorageClass", "PUT /bucket?default-storage-class", "<DefaultStorageClassConfiguration><DefaultStorageClass>STANDARD</DefaultStorageClass></DefaultStorageClassConfiguration>", "200", managers},
}

func TestAFeatureThatIsNotSetGetsAmazonsAnswer(t *testing.T) {
	s := newSite(t)
	s.put("k", "kept")
	for _, unset := range unsetFeatures {
		method, target, _ := strings.Cut(unset.request, " ")
		want(t, unset.request, s.raw(method, target, unset.body).outcome(), unset.outcome)
		missing := strings.Replace(target, "/bucket", "/missing", 1)
		want(t, method+" "+missing, s.raw(method, missing, unset.body).outcome(), "404 NoSuchBucket")
	}
	want(t, "the object", s.get("k"), "kept")

	ctx := t.Context()
	want(t, "the payer", must.Get(s.GetBucketRequestPayment(ctx, &sdk.GetBucketRequestPaymentInput{Bucket: bucket}))(t).Payer, types.PayerBucketOwner)
	want(t, "acceleration", must.Get(s.GetBucketAccelerateConfiguration(ctx, &sdk.GetBucketAccelerateConfigurationInput{Bucket: bucket}))(t).Status, "")
	want(t, "logging", must.Get(s.GetBucketLogging(ctx, &sdk.GetBucketLoggingInput{Bucket: bucket}))(t).LoggingEnabled, nil)
}

func ownershipXML(ownership string) string {
	return "<OwnershipControls><Rule><ObjectOwnership>" + ownership + "</ObjectOwnership></Rule></OwnershipControls>"
}

func TestBucketControlsThatChangeNothingComeBackAndOthersAreRefused(t *testing.T) {
	s := newSite(t)
	block := func(on string) string {
		return "<PublicAccessBlockConfiguration><BlockPublicAcls>false</BlockPublicAcls><IgnorePublicAcls>" + on + "</IgnorePublicAcls></PublicAccessBlockConfiguration>"
	}
	for _, control := range []struct{ target, harmless, refused, element, value, unset string }{
		{"/bucket?ownershipControls", ownershipXML("ObjectWriter"), ownershipXML("BucketOwnerEnforced"), "ObjectOwnership", "ObjectWriter", "404 OwnershipControlsNotFoundError"},
		{"/bucket?publicAccessBlock", block("false"), block("true"), "IgnorePublicAcls", "false", "404 NoSuchPublicAccessBlockConfiguration"},
	} {
		want(t, control.refused, s.raw("PUT", control.target, control.refused).outcome(), "501 NotImplemented")
		want(t, control.target+" at first", s.raw("GET", control.target, "").outcome(), control.unset)
		want(t, control.harmless, s.raw("PUT", control.target, control.harmless).outcome(), "200")
		want(t, control.target+" once set", s.raw("GET", control.target, "").element(control.element), control.value)
		want(t, "removing "+control.target, s.raw("DELETE", control.target, "").outcome(), "204")
		want(t, control.target+" once removed", s.raw("GET", control.target, "").outcome(), control.unset)
	}
}
