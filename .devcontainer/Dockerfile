FROM mcr.microsoft.com/dotnet/sdk:10.0

# `lab`, `book` and the tests install Jupyter into a Python virtual environment.
RUN apt-get update \
    && apt-get install -y --no-install-recommends python3-venv \
    && rm -rf /var/lib/apt/lists/*
