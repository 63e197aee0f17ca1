namespace BinaryDft.Cli;

/// <summary>The notices and licences of other people's libraries, which go wherever the tool copies those.</summary>
internal static class Notices
{
    public const string FolderName = "notices";

    /// <summary>The list of the libraries, in that folder.</summary>
    public const string Index = "THIRD-PARTY-NOTICES.txt";

    public static string Folder => Assemblies.Beside(FolderName);

    public static void CopyInto(string parent) => Disk.CopyAll(Folder, Path.Combine(parent, FolderName));
}
