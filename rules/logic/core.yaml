situations:
  partial-test: the document is marked as a partial test
