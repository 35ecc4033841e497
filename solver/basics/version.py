"""The package's version is read from here."""

VERSION = "0.2.0"
