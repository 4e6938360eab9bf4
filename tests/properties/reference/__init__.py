"""The period indices in plain Python: loops over dicts, with no SQL and no code shared with the product.

It was written from the description of the methods, not from the models. Where that description
leaves a choice, a comment marked "Convention" gives the product's. NaN stands for NULL.
"""
