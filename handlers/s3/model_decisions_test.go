package s3_test

import (
	"strings"
	"testing"
)

// A decision says what Cairn does with one of S3's headers, parameters or XML elements.
type decision string

const (
	// honoured inputs have the effect that Amazon documents.
	honoured decision = "honoured"
	// harmless inputs are accepted and ignored, since they ask for what is already true.
	harmless decision = "harmless"
	// refused inputs ask for a feature that Cairn lacks.
	refused decision = "refused"
)

// decided names inputs by their fields in the SDK. "Operation:" limits a name to one operation,
// "=VALUE" limits it to one value, and ".*" covers all that lies inside an element.
var decided = map[decision]string{
	honoured: `
		Bucket Key VersionId ExpectedBucketOwner ExpectedSourceBucketOwner MFA

		Prefix Delimiter EncodingType Marker KeyMarker VersionIdMarker UploadIdMarker PartNumberMarker StartAfter
		ContinuationToken MaxKeys MaxBuckets MaxUploads MaxParts FetchOwner BucketRegion

		Body ContentLength Metadata Tagging WriteOffsetBytes
		CacheControl ContentDisposition ContentEncoding ContentLanguage ContentType Expires
		StorageClass=STANDARD StorageClass=STANDARD_IA StorageClass=ONEZONE_IA StorageClass=REDUCED_REDUNDANCY
		StorageClass=INTELLIGENT_TIERING StorageClass=GLACIER_IR

		Range PartNumber IfMatch IfNoneMatch IfModifiedSince IfUnmodifiedSince
		ResponseCacheControl ResponseContentDisposition ResponseContentEncoding ResponseContentLanguage
		ResponseContentType ResponseExpires
		ObjectAttributes=ETag ObjectAttributes=Checksum ObjectAttributes=ObjectParts ObjectAttributes=StorageClass
		ObjectAttributes=ObjectSize

		ContentMD5 ChecksumAlgorithm ChecksumMode ChecksumType
		ChecksumCRC32 ChecksumCRC32C ChecksumCRC64NVME ChecksumMD5 ChecksumSHA1 ChecksumSHA256 ChecksumSHA512
		ChecksumXXHASH64 ChecksumXXHASH3 ChecksumXXHASH128

		CopySource CopySourceRange CopySourceIfMatch CopySourceIfNoneMatch CopySourceIfModifiedSince
		CopySourceIfUnmodifiedSince MetadataDirective TaggingDirective

		UploadId MpuObjectSize MultipartUpload.Parts.PartNumber MultipartUpload.Parts.ETag
		MultipartUpload.Parts.ChecksumCRC32 MultipartUpload.Parts.ChecksumCRC32C MultipartUpload.Parts.ChecksumCRC64NVME
		MultipartUpload.Parts.ChecksumMD5 MultipartUpload.Parts.ChecksumSHA1 MultipartUpload.Parts.ChecksumSHA256
		MultipartUpload.Parts.ChecksumSHA512 MultipartUpload.Parts.ChecksumXXHASH64 MultipartUpload.Parts.ChecksumXXHASH3
		MultipartUpload.Parts.ChecksumXXHASH128

		Delete.Quiet Delete.Objects.Key Delete.Objects.VersionId Delete.Objects.ETag

		ACL=private ACL=public-read ACL=public-read-write ACL=authenticated-read ACL=bucket-owner-read
		ACL=bucket-owner-full-control GrantFullControl GrantRead GrantReadACP GrantWrite GrantWriteACP
		AccessControlPolicy.Owner.ID AccessControlPolicy.Grants.Permission AccessControlPolicy.Grants.Grantee.ID
		AccessControlPolicy.Grants.Grantee.EmailAddress AccessControlPolicy.Grants.Grantee.URI

		CreateBucketConfiguration.LocationConstraint CreateBucketConfiguration.Tags.Key CreateBucketConfiguration.Tags.Value
		VersioningConfiguration.Status VersioningConfiguration.MFADelete Tagging.TagSet.Key Tagging.TagSet.Value
		CORSConfiguration.CORSRules.ID CORSConfiguration.CORSRules.AllowedOrigins CORSConfiguration.CORSRules.AllowedMethods
		CORSConfiguration.CORSRules.AllowedHeaders CORSConfiguration.CORSRules.ExposeHeaders
		CORSConfiguration.CORSRules.MaxAgeSeconds

		LifecycleConfiguration.Rules.ID LifecycleConfiguration.Rules.Status LifecycleConfiguration.Rules.Prefix
		LifecycleConfiguration.Rules.Filter.Prefix LifecycleConfiguration.Rules.Filter.And.Prefix
		LifecycleConfiguration.Rules.Filter.Tag.Key LifecycleConfiguration.Rules.Filter.And.Tags.Key
		LifecycleConfiguration.Rules.Filter.Tag.Value LifecycleConfiguration.Rules.Filter.And.Tags.Value
		LifecycleConfiguration.Rules.Filter.ObjectSizeGreaterThan LifecycleConfiguration.Rules.Filter.And.ObjectSizeGreaterThan
		LifecycleConfiguration.Rules.Filter.ObjectSizeLessThan LifecycleConfiguration.Rules.Filter.And.ObjectSizeLessThan
		LifecycleConfiguration.Rules.Expiration.Date LifecycleConfiguration.Rules.Expiration.Days
		LifecycleConfiguration.Rules.Expiration.ExpiredObjectDeleteMarker
		LifecycleConfiguration.Rules.NoncurrentVersionExpiration.NoncurrentDays
		LifecycleConfiguration.Rules.NoncurrentVersionExpiration.NewerNoncurrentVersions
		LifecycleConfiguration.Rules.AbortIncompleteMultipartUpload.DaysAfterInitiation

		OwnershipControls.Rules.ObjectOwnership=ObjectWriter
		PublicAccessBlockConfiguration.BlockPublicAcls=false PublicAccessBlockConfiguration.IgnorePublicAcls=false
		PublicAccessBlockConfiguration.BlockPublicPolicy=false PublicAccessBlockConfiguration.RestrictPublicBuckets=false`,

	// There is no payer to charge, no retention to bypass, no archive to report on, no transition and no annotation.
	harmless: `
		RequestPayer BypassGovernanceRetention OptionalObjectAttributes=RestoreStatus TransitionDefaultMinimumObjectSize
		AnnotationDirective AnnotationName AnnotationPrefix MaxAnnotationResults Id SkipDestinationValidation
		CompleteMultipartUpload:ChecksumType AccessControlPolicy.Owner.DisplayName
		AccessControlPolicy.Grants.Grantee.DisplayName AccessControlPolicy.Grants.Grantee.Type

		BucketKeyEnabled ObjectLockLegalHoldStatus=OFF ObjectLockEventHold=OFF ObjectLockEnabledForBucket=false
		ObjectOwnership=ObjectWriter BucketNamespace=global
		AccelerateConfiguration.Status=Suspended RequestPaymentConfiguration.Payer=BucketOwner AbacStatus.Status=Disabled
		DefaultStorageClassConfiguration.DefaultStorageClass=STANDARD`,

	refused: `
		ServerSideEncryption SSEKMSKeyId SSEKMSEncryptionContext SSECustomerAlgorithm SSECustomerKey SSECustomerKeyMD5
		CopySourceSSECustomerAlgorithm CopySourceSSECustomerKey CopySourceSSECustomerKeyMD5

		ObjectLockMode ObjectLockRetainUntilDate ObjectLockLegalHoldStatus=ON ObjectLockEventHold=ON
		ObjectLockEventHoldDurationDays ObjectLockEventHoldDurationYears ObjectLockEnabledForBucket=true

		StorageClass=GLACIER StorageClass=DEEP_ARCHIVE StorageClass=OUTPOSTS StorageClass=SNOW StorageClass=EXPRESS_ONEZONE
		StorageClass=FSX_OPENZFS StorageClass=FSX_ONTAP StorageClass=AWS_BACKUP_WARM StorageClass=AWS_BACKUP_LOW_COST_WARM
		LifecycleConfiguration.Rules.Transitions.* LifecycleConfiguration.Rules.NoncurrentVersionTransitions.*

		IfMatchSize IfMatchLastModifiedTime IfMatchInitiatedTime Delete.Objects.Size Delete.Objects.LastModifiedTime
		CreateBucketConfiguration.Bucket.* CreateBucketConfiguration.Location.* BucketNamespace=account-regional

		WebsiteRedirectLocation ACL=aws-exec-read ObjectOwnership OwnershipControls.Rules.ObjectOwnership
		PublicAccessBlockConfiguration.* BucketLoggingStatus.* NotificationConfiguration.* AccelerateConfiguration.*
		RequestPaymentConfiguration.* AbacStatus.* DefaultStorageClassConfiguration.*`,
}

// forOtherEndpoints are operations that Amazon serves on hosts of their own. Their paths mean something else in S3.
var forOtherEndpoints = []string{"ListDirectoryBuckets", "WriteGetObjectResponse"}

func decisionsByName(t *testing.T) map[string]decision {
	t.Helper()
	byName := map[string]decision{}
	for kind, names := range decided {
		for name := range strings.FieldsSeq(names) {
			if byName[name] != "" {
				t.Fatalf("%s is decided twice", name)
			}
			byName[name] = kind
		}
	}
	return byName
}
