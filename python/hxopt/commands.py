"""Defines a function for each row of the command table. Their stub is made from the same table."""

from ._call import COMMANDS, function_for

globals().update({name: function_for(command) for name, command in COMMANDS.items()})
