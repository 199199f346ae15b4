package web

import "strings"

// Connection is what an S3 client needs. Its parts go into the settings
// unquoted, so none may hold a quote or a space.
type Connection struct {
	Endpoint, KeyID, Secret string
}

type clientSettings struct {
	client, hint, text string
}

var clients = []clientSettings{
	{"AWS CLI", "Paste into a terminal. From version 2.13, --endpoint-url can be left out.", `
aws configure --profile cairn set aws_access_key_id {key}
aws configure --profile cairn set aws_secret_access_key {secret}
aws configure --profile cairn set region us-east-1
aws configure --profile cairn set endpoint_url '{endpoint}'
aws --profile cairn --endpoint-url '{endpoint}' s3 ls`},
	{"rclone", "Paste into a terminal.", `
rclone config create cairn s3 provider=Other \
  endpoint='{endpoint}' \
  access_key_id={key} \
  secret_access_key={secret} \
  list_version=2 list_url_encode=true
rclone lsd cairn:`},
	{"boto3", "Paste into Python.", `
import boto3
from botocore.config import Config

s3 = boto3.client(
    "s3",
    endpoint_url="{endpoint}",
    aws_access_key_id="{key}",
    aws_secret_access_key="{secret}",
    region_name="us-east-1",
    config=Config(signature_version="s3v4"),
)
print([bucket["Name"] for bucket in s3.list_buckets()["Buckets"]])`},
}

func (s clientSettings) filled(c Connection) string {
	return strings.NewReplacer("{endpoint}", c.Endpoint, "{key}", c.KeyID, "{secret}", c.Secret).Replace(strings.TrimSpace(s.text))
}
