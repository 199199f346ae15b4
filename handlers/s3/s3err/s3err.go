// Package s3err is the one table of S3's error codes.
package s3err

import (
	"fmt"
	"net/http"
)

// Code is an S3 error code with its HTTP status. errors.Is matches an Error by its Code.
type Code struct {
	Name   string
	Status int
}

func (c Code) Error() string { return c.Name }

// Error is a refusal, as the client will see it.
type Error struct {
	Code    Code
	Message string
	// Details become further elements of the XML reply.
	Details []Detail
}

// Detail is one more element of an error reply, such as CanonicalRequest.
type Detail struct{ Name, Value string }

// New returns an error with this code.
func (c Code) New(format string, args ...any) *Error {
	return &Error{Code: c, Message: fmt.Sprintf(format, args...)}
}

// With adds a detail.
func (e *Error) With(name, value string) *Error {
	e.Details = append(e.Details, Detail{name, value})
	return e
}

func (e *Error) Error() string { return e.Code.Name + ": " + e.Message }
func (e *Error) Unwrap() error { return e.Code }

// The codes, by name.
var (
	AccessDenied                         = Code{"AccessDenied", http.StatusForbidden}
	AccessForbidden                      = Code{"AccessForbidden", http.StatusForbidden}
	AuthorizationHeaderMalformed         = Code{"AuthorizationHeaderMalformed", http.StatusBadRequest}
	AuthorizationQueryParametersError    = Code{"AuthorizationQueryParametersError", http.StatusBadRequest}
	BadDigest                            = Code{"BadDigest", http.StatusBadRequest}
	BadRequest                           = Code{"BadRequest", http.StatusBadRequest}
	BucketAlreadyExists                  = Code{"BucketAlreadyExists", http.StatusConflict}
	BucketAlreadyOwnedByYou              = Code{"BucketAlreadyOwnedByYou", http.StatusConflict}
	BucketNotEmpty                       = Code{"BucketNotEmpty", http.StatusConflict}
	EntityTooLarge                       = Code{"EntityTooLarge", http.StatusBadRequest}
	EntityTooSmall                       = Code{"EntityTooSmall", http.StatusBadRequest}
	IllegalVersioningConfiguration       = Code{"IllegalVersioningConfigurationException", http.StatusBadRequest}
	IncompleteBody                       = Code{"IncompleteBody", http.StatusBadRequest}
	InsufficientStorage                  = Code{"InsufficientStorage", http.StatusInsufficientStorage}
	InternalError                        = Code{"InternalError", http.StatusInternalServerError}
	InvalidAccessKeyID                   = Code{"InvalidAccessKeyId", http.StatusForbidden}
	InvalidArgument                      = Code{"InvalidArgument", http.StatusBadRequest}
	InvalidBucketName                    = Code{"InvalidBucketName", http.StatusBadRequest}
	InvalidBucketState                   = Code{"InvalidBucketState", http.StatusConflict}
	InvalidDigest                        = Code{"InvalidDigest", http.StatusBadRequest}
	InvalidPart                          = Code{"InvalidPart", http.StatusBadRequest}
	InvalidPartNumber                    = Code{"InvalidPartNumber", http.StatusRequestedRangeNotSatisfiable}
	InvalidPartOrder                     = Code{"InvalidPartOrder", http.StatusBadRequest}
	InvalidPolicyDocument                = Code{"InvalidPolicyDocument", http.StatusBadRequest}
	InvalidRange                         = Code{"InvalidRange", http.StatusRequestedRangeNotSatisfiable}
	InvalidRequest                       = Code{"InvalidRequest", http.StatusBadRequest}
	InvalidStorageClass                  = Code{"InvalidStorageClass", http.StatusBadRequest}
	InvalidTag                           = Code{"InvalidTag", http.StatusBadRequest}
	InvalidToken                         = Code{"InvalidToken", http.StatusBadRequest}
	InvalidURI                           = Code{"InvalidURI", http.StatusBadRequest}
	InvalidWriteOffset                   = Code{"InvalidWriteOffset", http.StatusBadRequest}
	KeyTooLongError                      = Code{"KeyTooLongError", http.StatusBadRequest}
	MalformedACLError                    = Code{"MalformedACLError", http.StatusBadRequest}
	MalformedPOSTRequest                 = Code{"MalformedPOSTRequest", http.StatusBadRequest}
	MalformedTrailerError                = Code{"MalformedTrailerError", http.StatusBadRequest}
	MalformedXML                         = Code{"MalformedXML", http.StatusBadRequest}
	MaxMessageLengthExceeded             = Code{"MaxMessageLengthExceeded", http.StatusBadRequest}
	MaxPostPreDataLengthExceededError    = Code{"MaxPostPreDataLengthExceededError", http.StatusBadRequest}
	MetadataTooLarge                     = Code{"MetadataTooLarge", http.StatusBadRequest}
	MethodNotAllowed                     = Code{"MethodNotAllowed", http.StatusMethodNotAllowed}
	MissingContentLength                 = Code{"MissingContentLength", http.StatusLengthRequired}
	MissingSecurityHeader                = Code{"MissingSecurityHeader", http.StatusBadRequest}
	NoSuchAnnotation                     = Code{"NoSuchAnnotation", http.StatusNotFound}
	NoSuchBucket                         = Code{"NoSuchBucket", http.StatusNotFound}
	NoSuchBucketPolicy                   = Code{"NoSuchBucketPolicy", http.StatusNotFound}
	NoSuchCORSConfiguration              = Code{"NoSuchCORSConfiguration", http.StatusNotFound}
	NoSuchConfiguration                  = Code{"NoSuchConfiguration", http.StatusNotFound}
	NoSuchEncryptionConfiguration        = Code{"ServerSideEncryptionConfigurationNotFoundError", http.StatusNotFound}
	NoSuchJob                            = Code{"NoSuchJob", http.StatusNotFound}
	NoSuchKey                            = Code{"NoSuchKey", http.StatusNotFound}
	NoSuchLifecycleConfiguration         = Code{"NoSuchLifecycleConfiguration", http.StatusNotFound}
	NoSuchMetadataConfiguration          = Code{"MetadataConfigurationNotFound", http.StatusNotFound}
	NoSuchMetadataTableConfiguration     = Code{"MetadataTableConfigurationNotFound", http.StatusNotFound}
	NoSuchObjectLockConfiguration        = Code{"ObjectLockConfigurationNotFoundError", http.StatusNotFound}
	NoSuchOwnershipControls              = Code{"OwnershipControlsNotFoundError", http.StatusNotFound}
	NoSuchPublicAccessBlockConfiguration = Code{"NoSuchPublicAccessBlockConfiguration", http.StatusNotFound}
	NoSuchReplicationConfiguration       = Code{"ReplicationConfigurationNotFoundError", http.StatusNotFound}
	NoSuchTagSet                         = Code{"NoSuchTagSet", http.StatusNotFound}
	NoSuchUpload                         = Code{"NoSuchUpload", http.StatusNotFound}
	NoSuchVersion                        = Code{"NoSuchVersion", http.StatusNotFound}
	NoSuchWebsiteConfiguration           = Code{"NoSuchWebsiteConfiguration", http.StatusNotFound}
	NotImplemented                       = Code{"NotImplemented", http.StatusNotImplemented}
	PreconditionFailed                   = Code{"PreconditionFailed", http.StatusPreconditionFailed}
	QuotaExceeded                        = Code{"QuotaExceeded", http.StatusForbidden}
	RequestTimeTooSkewed                 = Code{"RequestTimeTooSkewed", http.StatusForbidden}
	RequestTimeout                       = Code{"RequestTimeout", http.StatusBadRequest}
	ServiceUnavailable                   = Code{"ServiceUnavailable", http.StatusServiceUnavailable}
	SignatureDoesNotMatch                = Code{"SignatureDoesNotMatch", http.StatusForbidden}
	SlowDown                             = Code{"SlowDown", http.StatusServiceUnavailable}
	UnexpectedContent                    = Code{"UnexpectedContent", http.StatusBadRequest}
	UnresolvableGrantByEmailAddress      = Code{"UnresolvableGrantByEmailAddress", http.StatusBadRequest}
	XAmzContentSHA256Mismatch            = Code{"XAmzContentSHA256Mismatch", http.StatusBadRequest}
)
