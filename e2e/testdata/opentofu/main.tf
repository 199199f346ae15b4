# current_opentofu_test.go applies this. It gives the endpoint and the access key in the environment,
# and names the provider's source in a file of its own.

terraform {
  backend "s3" {
    bucket       = "state"
    key          = "main.tfstate"
    region       = "us-east-1"
    use_lockfile = true

    use_path_style              = true
    skip_credentials_validation = true
    skip_requesting_account_id  = true
    skip_metadata_api_check     = true
  }
}

provider "aws" {
  region = "us-east-1"

  s3_use_path_style           = true
  skip_credentials_validation = true
  skip_requesting_account_id  = true
  skip_metadata_api_check     = true
}

variable "team" {
  default = "web"
}

resource "aws_s3_bucket" "site" {
  bucket        = "site"
  force_destroy = true
  tags          = { team = var.team, "cost centre" = "a+b" }
}

resource "aws_s3_bucket_versioning" "site" {
  bucket = aws_s3_bucket.site.id
  versioning_configuration {
    status = "Enabled"
  }
}

resource "aws_s3_bucket_acl" "site" {
  bucket = aws_s3_bucket.site.id
  acl    = "public-read"
}

resource "aws_s3_bucket_cors_configuration" "site" {
  bucket = aws_s3_bucket.site.id
  cors_rule {
    allowed_origins = ["https://example.com"]
    allowed_methods = ["GET", "PUT"]
    allowed_headers = ["*"]
    expose_headers  = ["ETag"]
    max_age_seconds = 3000
  }
}

# The provider waits until the rules come back exactly as it put them, so each form of filter is here.
resource "aws_s3_bucket_lifecycle_configuration" "site" {
  bucket = aws_s3_bucket_versioning.site.id

  rule {
    id     = "empty-filter"
    status = "Enabled"
    filter {}
    noncurrent_version_expiration {
      noncurrent_days           = 90
      newer_noncurrent_versions = 3
    }
    abort_incomplete_multipart_upload {
      days_after_initiation = 7
    }
  }

  rule {
    id     = "no-filter"
    status = "Enabled"
    expiration {
      expired_object_delete_marker = true
    }
  }

  rule {
    id     = "prefix"
    status = "Enabled"
    filter {
      prefix = "logs/"
    }
    expiration {
      days = 30
    }
  }

  rule {
    id     = "tag"
    status = "Disabled"
    filter {
      tag {
        key   = "kind"
        value = "draft"
      }
    }
    expiration {
      date = "2099-01-01T00:00:00Z"
    }
  }

  rule {
    id     = "size"
    status = "Enabled"
    filter {
      object_size_greater_than = 1000000000
    }
    expiration {
      days = 365
    }
  }

  rule {
    id     = "prefix-and-tags"
    status = "Enabled"
    filter {
      and {
        prefix = "tmp/"
        tags   = { kind = "scratch", team = "web" }
      }
    }
    expiration {
      days = 1
    }
  }

  rule {
    id     = "sizes"
    status = "Enabled"
    filter {
      and {
        object_size_greater_than = 100
        object_size_less_than    = 200
      }
    }
    noncurrent_version_expiration {
      noncurrent_days = 10
    }
  }
}

resource "aws_s3_object" "page" {
  bucket        = aws_s3_bucket_versioning.site.id
  key           = "a b+c 100%25.html"
  content       = "Made by ${var.team}"
  content_type  = "text/html"
  cache_control = "max-age=60"
  metadata      = { colour = "blue" }
  tags          = { team = var.team }
}

resource "aws_s3_object" "large" {
  bucket = aws_s3_bucket_versioning.site.id
  key    = "large.bin"
  source = "large.bin"
}
