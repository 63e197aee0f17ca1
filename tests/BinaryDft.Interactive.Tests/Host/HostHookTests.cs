using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace BinaryDft.Interactive.Tests;

public sealed class HostHookTests
{
    /// <summary>It reads the compiled assembly, which lists every type and member that it takes from another.</summary>
    [Fact]
    public void TheHookIsTheOnlyWayIntoTheLibrarysInternals()
    {
        var host = typeof(NotebookHost).Module;
        using var file = new PEReader(File.OpenRead(host.FullyQualifiedName));
        var metadata = file.GetMetadataReader();
        var library = typeof(Spectrum).Assembly;
        var types = metadata
            .TypeReferences.Where(type => IsFrom(library, metadata, type))
            .Select(type => host.ResolveType(MetadataTokens.GetToken(type)));
        var members = metadata
            .MemberReferences.Where(member => IsFrom(library, metadata, metadata.GetMemberReference(member).Parent))
            .Select(member => host.ResolveMember(MetadataTokens.GetToken(member)));

        var hiddenTypes = types.Where(type => !type.IsVisible).Select(type => type.Name);
        var hiddenMembers = members
            .Where(member => member is MethodBase { IsAssembly: true } or FieldInfo { IsAssembly: true })
            .Select(member => $"{member.DeclaringType.Name}.{member.Name}");
        Assert.Equal("HostHook", string.Join(", ", hiddenTypes.Concat(hiddenMembers)));
    }

    private static bool IsFrom(Assembly assembly, MetadataReader metadata, EntityHandle handle) =>
        handle.Kind switch
        {
            HandleKind.TypeReference => IsFrom(
                assembly,
                metadata,
                metadata.GetTypeReference((TypeReferenceHandle)handle).ResolutionScope
            ),
            HandleKind.AssemblyReference => metadata.StringComparer.Equals(
                metadata.GetAssemblyReference((AssemblyReferenceHandle)handle).Name,
                assembly.GetName().Name
            ),
            _ => false,
        };
}
