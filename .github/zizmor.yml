rules:
  unpinned-uses:
    config:
      # GitHub's own actions go by major version, so that an untended fork gets their fixes.
      policies:
        "actions/*": ref-pin
